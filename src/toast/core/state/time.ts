// Toasts have no timers of their own. Each change adds the time since the last one to every running
// toast, and the store sets one timer for whatever is due next. To pause is simply not to add.
import { isHeld, TAP_OPEN_MS } from './holds';
import { isOpen, type ToastRecord } from './record';
import { close, type State } from './state';

/** A leaving row stays mounted this much longer than its fade, in case the fade started late. */
const EXIT_MARGIN_MS = 80;

/** A timed toast that cannot be seen for this long is out of date, and closes. */
const MAX_HIDDEN_MS = 60_000;

export function isRunning(state: State, { status, toast }: ToastRecord): boolean {
  const isStackPaused = isHeld(state, toast.position) || state.tapOpenMs.has(toast.position);
  const isAllPaused = state.isPaused || state.system.background;
  return status === 'shown' && toast.duration < Infinity && !isAllPaused && !isStackPaused;
}

/** Whether a timed toast is suspended, or was drawn and has lost its host. */
function isHidden(state: State, record: ToastRecord): boolean {
  const hasLostHost = state.hosts.length === 0 && record.wasDrawn && isOpen(record);
  const isTimed = record.toast.duration < Infinity && !state.isPaused;
  return isTimed && (hasLostHost || record.status === 'suspended');
}

function timeLeftMs(state: State, record: ToastRecord): number {
  if (record.status === 'leaving') return state.policy.fadeMs + EXIT_MARGIN_MS - record.elapsedMs;
  if (isHidden(state, record)) return MAX_HIDDEN_MS - record.hiddenMs;
  return isRunning(state, record) ? record.toast.duration - record.elapsedMs : Infinity;
}

export function advanceTime(state: State, ms: number): void {
  for (const record of state.records) {
    if (isHidden(state, record)) record.hiddenMs += ms;
    else if (record.status === 'leaving' || isRunning(state, record)) record.elapsedMs += ms;
  }
  for (const [position, left] of state.tapOpenMs) {
    state.tapOpenMs.set(position, isHeld(state, position, 'touch') ? TAP_OPEN_MS : left - ms);
  }
  state.announcer?.advanceTime(ms);
}

/** Closes the toasts whose time is up, and removes the rows that have faded out. */
export function expire(state: State): void {
  for (const record of state.records) {
    if (timeLeftMs(state, record) > 0) continue;
    if (record.status === 'leaving') record.status = 'gone';
    else close(state, record, 'timeout');
  }
}

export function timeToNextChange(state: State): number {
  let soonest = state.announcer?.timeToNextChange() ?? Infinity;
  for (const record of state.records) soonest = Math.min(soonest, timeLeftMs(state, record));
  for (const [position, left] of state.tapOpenMs) {
    if (!isHeld(state, position, 'touch')) soonest = Math.min(soonest, left);
  }
  return Math.max(soonest, 0);
}
