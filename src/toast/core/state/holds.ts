import type { ToastPosition } from '../types';
import { hasRow, isOnScreen, type ToastRecord } from './record';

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

/** A finger opens a stack only once a newer toast would otherwise cover the one under it. */
export function openedStacks({ records, holds, tapOpenMs }: Interaction): ToastPosition[] {
  const isCovered = ({ position, frontRowId }: Hold) =>
    records.some(({ rowId, toast }) => toast.position === position && rowId > frontRowId);
  const opening = holds.filter((hold) => hold.cause !== 'touch' || isCovered(hold));
  return [...new Set([...tapOpenMs.keys(), ...opening.map(({ position }) => position)])];
}

/**
 * Ends the holds whose row has gone, since a removed element reports no release. The mouse passes
 * on to the front row instead, because that closes the gap under it.
 */
export function releaseOrphans(state: Interaction): void {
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
