import { eachSide, NO_INSETS } from '../input/insets';
import { readSettings } from '../input/settings';
import { attempt } from '../report';
import { reuse } from '../reuse';
import type { Insets, ToastPosition, ToastRequest, ToastState } from '../types';
import { createAbortWatcher } from './aborts';
import { createCallbackQueue } from './callbacks';
import { createAlarm, type Clock } from './clock';
import { isExpanded } from './pauses';
import { isOpen } from './record';
import { passTime, applyRules, timeToNextChange, type State } from './state';

/** Each list is newest first, and is the same object for as long as its members are. */
export interface Snapshot {
  /** The toasts that are shown or waiting. */
  toasts: readonly ToastState[];
  /** The toasts that are shown or on their way out. */
  rows: readonly ToastState[];
  /** The stacks that the user has opened. */
  opened: readonly ToastPosition[];
  /** The room that the app keeps for its own bars. */
  reserved: Insets;
}

export const EMPTY: Snapshot = { toasts: [], rows: [], opened: [], reserved: NO_INSETS };

export interface Store {
  /** For reading. Only `change` may write to it. */
  state: State;
  /** Lets time pass, applies the edit and any within it, settles the state, and tells everyone. */
  change<Result>(edit: () => Result): Result;
  /** The time that has passed since the last change and is not in the state yet. */
  timeSinceChange(): number;
  /** Hears of each call that fires a toast, for `recordToasts`. */
  onFire?(request: ToastRequest, toast: ToastState): void;
  getSnapshot(): Snapshot;
  subscribe(listener: () => void): () => void;
}

export function createStore(clock: Clock): Store {
  const listeners = new Set<() => void>();
  const callbacks = createCallbackQueue(clock);
  const lookAgain = () => change(() => {});
  const alarm = createAlarm(clock, lookAgain);
  const watchAborts = createAbortWatcher(lookAgain);
  const state: State = {
    records: [],
    hosts: [],
    pauses: new Map(),
    settings: readSettings({}),
    signals: {},
    reservations: new Set(),
    rowCount: 0,
    callbacks: callbacks.pending,
  };
  let snapshot = EMPTY;
  let isEditing = false;

  function change<Result>(edit: () => Result): Result {
    if (isEditing) return edit();
    isEditing = true;
    passTime(state, alarm.stop());
    try {
      return edit();
    } finally {
      isEditing = false;
      applyRules(state);
      attempt(() => watchAborts(state.records));
      snapshot = takeSnapshot(state, snapshot);
      alarm.set(timeToNextChange(state));
      listeners.forEach(attempt);
      callbacks.run();
    }
  }

  return {
    state,
    change,
    timeSinceChange: alarm.read,
    getSnapshot: () => snapshot,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

function takeSnapshot({ records, pauses, reservations }: State, previous: Snapshot): Snapshot {
  const newestFirst = [...records].reverse();
  const toasts = newestFirst.filter(isOpen).map(({ toast }) => toast);
  const rows = newestFirst.filter(({ status }) => status !== 'waiting').map(({ toast }) => toast);
  const opened = [...pauses].filter(([, pause]) => isExpanded(pause)).map(([position]) => position);
  const reserved = eachSide((side) =>
    Math.max(0, ...[...reservations].map((room) => room[side] ?? 0)),
  );
  return reuse(previous, {
    reserved: reuse(previous.reserved, reserved),
    toasts: reuse(previous.toasts, toasts),
    rows: reuse(previous.rows, rows),
    opened: reuse(previous.opened, opened),
  });
}
