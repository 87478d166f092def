// Countdowns live outside React, so that one with an id outlasts its screen.
import { createEmitter } from '../../toast/core/emitter';

const deadlines = new Map<unknown, { at: number; length: number }>();
const sending = new Set<unknown>();
const changes = createEmitter();

export function timeLeft(key: unknown): number {
  const deadline = deadlines.get(key);
  if (!deadline) return 0;
  // A clock that is set back must not lengthen the wait.
  deadline.at = Math.min(deadline.at, Date.now() + deadline.length);
  return Math.max(deadline.at - Date.now(), 0);
}

export function setTimeLeft(key: unknown, length: number): void {
  for (const other of deadlines.keys()) if (timeLeft(other) === 0) deadlines.delete(other);
  deadlines.set(key, { at: Date.now() + length, length });
  changes.emit();
}

export const isSending = (key: unknown): boolean => sending.has(key);

export function setSending(key: unknown, isOn: boolean): void {
  if (isOn) sending.add(key);
  else sending.delete(key);
  changes.emit();
}

export const { subscribe } = changes;

export function clearDeadlines(): void {
  sending.clear();
  deadlines.clear();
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
