// A hold is a finger, the mouse or the focus on a row. It pauses the row's stack and may expand it,
// so that a toast does not close or move while the user is reading or pressing it.
import type { ToastPosition } from '../types';
import { hasRow, isOnScreen, type ToastRecord } from './record';

/** How long a stack that was opened by a tap stays open. */
export const TAP_OPEN_MS = 10_000;

export type HoldCause = 'touch' | 'hover' | 'focus';

/** A finger, the mouse or the focus on a row. That row is in use, and its whole stack is paused. */
export interface Hold {
  cause: HoldCause;
  rowId: number;
  position: ToastPosition;
  /** The front row of the stack when the hold began. */
  frontRowId: number;
}

/** What the user is doing to the stacks. */
export interface Interaction {
  records: ToastRecord[];
  holds: Hold[];
  /** The stacks that a tap has opened, each with the time until it folds again. */
  tapOpenMs: Map<ToastPosition, number>;
}

export function onScreenAt({ records }: Interaction, position: ToastPosition): ToastRecord[] {
  return records.filter((record) => isOnScreen(record) && record.toast.position === position);
}

export function isInUse({ holds }: Interaction, rowId: number): boolean {
  return holds.some((hold) => hold.rowId === rowId);
}

export function isHeld({ holds }: Interaction, position: ToastPosition, by?: HoldCause): boolean {
  return holds.some((hold) => hold.position === position && hold.cause === (by ?? hold.cause));
}

/**
 * The stacks to expand. A tap, the mouse and the focus always expand one. A resting finger does so
 * only after a newer toast has arrived, which would otherwise cover the one under the finger.
 */
export function openedStacks({ records, holds, tapOpenMs }: Interaction): ToastPosition[] {
  const isCovered = ({ position, frontRowId }: Hold) =>
    records.some(({ rowId, toast }) => toast.position === position && rowId > frontRowId);
  const opening = holds.filter((hold) => hold.cause !== 'touch' || isCovered(hold));
  return [...new Set([...tapOpenMs.keys(), ...opening.map(({ position }) => position)])];
}

/**
 * Ends the holds whose row has gone, since a removed element fires no event for the release. A
 * hover moves to the front row instead, because the remaining rows slide under the mouse.
 */
export function releaseOrphanedHolds(state: Interaction): void {
  state.holds = state.holds.flatMap((hold) => {
    const rowIds = state.records
      .filter(
        (it) => hasRow(it) && it.status !== 'suspended' && it.toast.position === hold.position,
      )
      .map(({ rowId }) => rowId);
    if (rowIds.includes(hold.rowId)) return hold;
    return hold.cause === 'hover' && rowIds.length > 0 ? { ...hold, rowId: rowIds.pop()! } : [];
  });
  for (const [position, ms] of state.tapOpenMs) {
    if (ms <= 0 || onScreenAt(state, position).length < 2) state.tapOpenMs.delete(position);
  }
}
