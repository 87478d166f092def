// Countdowns live outside React, so that one with an id goes on after its screen unmounts. Each is
// stored as a deadline and not as a counter, so it is right even if timers stop in the background.
// Its key is its id or, without one, an object that belongs to its component.
import { createEmitter } from '../../toast/core/emitter';
import { systemClock } from '../../toast/core/state/clock';
import { clearSaved, loadTimeLeft, saveTimeLeft } from './tabStorage';

/** Browsers round both clocks, so a smaller difference between them is no sign that one has moved. */
const CLOCK_TOLERANCE_MS = 250;

/**
 * The end of each wait, on two clocks. The wall clock can be set back, and the monotonic one may
 * stop while the device sleeps. Both faults make a clock late, so the earlier end is the true one.
 */
const deadlines = new Map<unknown, { wall: number; monotonic: number }>();
const sending = new Set<unknown>();
const changes = createEmitter();

/** A deadline that has passed is deleted, so that setting the clock back cannot revive it. */
function setDeadline(key: unknown, ms: number): void {
  saveTimeLeft(key, ms);
  if (ms <= 0) return void deadlines.delete(key);
  deadlines.set(key, { wall: Date.now() + ms, monotonic: systemClock.now() + ms });
  // The monotonic clock restarts with the page, so after a reload only the saved wall-clock time is
  // left. It is therefore corrected one last time as the page unloads.
  globalThis.window?.addEventListener?.('pagehide', reconcileClocks);
}

export function timeLeft(key: unknown): number {
  const deadline = deadlines.get(key);
  if (!deadline) {
    const saved = loadTimeLeft(key);
    if (saved !== undefined) setDeadline(key, saved);
    return Math.max(saved ?? 0, 0);
  }
  const byWall = deadline.wall - Date.now();
  const byMonotonic = deadline.monotonic - systemClock.now();
  const left = Math.max(Math.min(byWall, byMonotonic), 0);
  // The late clock is corrected, since the other one may be the next to fall behind.
  if (left === 0 || Math.abs(byWall - byMonotonic) > CLOCK_TOLERANCE_MS) setDeadline(key, left);
  return left;
}

function reconcileClocks(): void {
  for (const key of deadlines.keys()) timeLeft(key);
}

export function setTimeLeft(key: unknown, ms: number): void {
  reconcileClocks();
  setDeadline(key, ms);
  changes.emit();
}

export const isSending = (key: unknown): boolean => sending.has(key);

export function setSending(key: unknown, isOn: boolean): void {
  if (isOn) sending.add(key);
  else sending.delete(key);
  changes.emit();
}

export const { subscribe, emit: restartTimers } = changes;

export function clearDeadlines(): void {
  sending.clear();
  deadlines.clear();
  clearSaved();
  changes.emit();
}

/** Calls back whenever the whole seconds that are left may have changed. */
export function watchDeadline(key: unknown, onChange: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function tick(): void {
    clearTimeout(timer);
    const left = timeLeft(key);
    if (left > 0) timer = setTimeout(tick, left % 1000 || 1000);
    onChange();
  }

  tick();
  const unsubscribe = subscribe(tick);
  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
