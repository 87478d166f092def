// Turns the mutable state into the immutable snapshot that `useSyncExternalStore` reads. Each part
// keeps its identity while its values are equal, so a component renders only when its part changes.
import { createEmitter } from '../emitter';
import { eachSide, NO_INSETS } from '../input/insets';
import { keepIfShallowEqual as keep } from '../keepIfShallowEqual';
import { logError } from '../report';
import type { Insets, ToastPosition, ToastState } from '../types';
import type { Announcement } from './announcer';
import type { Clock } from './clock';
import { openedStacks } from './holds';
import { isOpen, isQueued, type ToastRecord } from './record';
import type { Host, State, SystemState } from './state';

export type ToastSummary = Pick<
  ToastState,
  'id' | 'type' | 'title' | 'description' | 'count' | 'status'
>;

/** What the active host renders. */
export interface View {
  host?: Host;
  /** The toasts that have a row, leaving ones too. */
  rows: readonly ToastState[];
  /** The stacks that the user has opened. */
  opened: readonly ToastPosition[];
  /** The rows whose content is suspended. */
  suspended: readonly number[];
}

/** The state as React reads it. Lists are newest first, and each part changes only with its values. */
export interface Snapshot {
  view: View;
  /** The open toasts, as `toast.getAll()` lists them. */
  summaries: readonly ToastSummary[];
  /** The rows that a finger, the mouse or the focus is on. */
  inUse: readonly number[];
  /** The rows that a live region must not read. */
  muted: readonly number[];
  /** What a live region has to read in place of a muted row. */
  delayed: readonly Announcement[];
  /** The insets that the app keeps for its own bars. */
  reserved: Insets;
  system: SystemState;
}

export const EMPTY: Snapshot = {
  view: { host: undefined, rows: [], opened: [], suspended: [] },
  summaries: [],
  inUse: [],
  muted: [],
  delayed: [],
  reserved: NO_INSETS,
  system: {},
};

const summaries = new WeakMap<ToastRecord, ToastSummary>();

function summaryOf(record: ToastRecord): ToastSummary {
  const { id, type, title, description, count, status } = record.toast;
  const summary = keep(summaries.get(record), { id, type, title, description, count, status });
  summaries.set(record, summary);
  return summary;
}

function takeSnapshot(state: State, previous: Snapshot): Snapshot {
  const records = [...state.records].reverse();
  const rows = records.filter((record) => !isQueued(record)).map(({ toast }) => toast);
  const suspended = records.filter(({ status }) => status === 'suspended').map((it) => it.rowId);
  const inUse = state.holds.map(({ rowId }) => rowId);
  const reserved = eachSide((side) =>
    Math.max(0, ...[...state.reservations].map((insets) => insets[side] ?? 0)),
  );
  return keep(previous, {
    view: keep(previous.view, {
      host: state.hosts[0],
      rows: keep(previous.view.rows, rows),
      opened: keep(previous.view.opened, openedStacks(state)),
      suspended: keep(previous.view.suspended, suspended),
    }),
    summaries: keep(previous.summaries, records.filter(isOpen).map(summaryOf)),
    inUse: keep(previous.inUse, inUse),
    muted: keep(previous.muted, state.announcer?.mutedRows() ?? []),
    delayed: keep(previous.delayed, state.announcer?.delayed() ?? []),
    reserved: keep(previous.reserved, reserved),
    system: state.system,
  });
}

/**
 * Publishes snapshots to React, and breaks render loops, such as that of an effect which changes a
 * toast at every render. After 50 nested updates React throws from our listener. We then keep the
 * previous snapshot until the next microtask, so React has nothing new to render and the loop ends.
 */
export function createPublisher(state: State, clock: Clock) {
  const { subscribe, emit } = createEmitter();
  let snapshot = EMPTY;
  let isFrozen = false;
  let hasCaughtUp = false;

  function publish(): void {
    if (isFrozen) return;
    const previous = snapshot;
    snapshot = takeSnapshot(state, previous);
    try {
      if (snapshot !== previous) emit();
    } catch (error) {
      logError(error);
      snapshot = previous;
      isFrozen = true;
      void Promise.resolve().then(() => {
        isFrozen = false;
        if (hasCaughtUp) return;
        // Catching up may start the loop again, so it happens only once in a task.
        hasCaughtUp = true;
        clock.after(0, () => (hasCaughtUp = false));
        publish();
      });
    }
  }

  return { subscribe, getSnapshot: () => snapshot, publish };
}
