// What the user can do to the state. A row that has closed ignores all of it.
import { isDoubleTap, type Point } from '../layout/swipe';
import { attempt } from '../report';
import type { CloseReason, ToastOptions } from '../types';
import { isHeld, onScreenAt, TAP_OPEN_MS, type Hold, type HoldCause } from './holds';
import { isOpen } from './record';
import { close, findRow, isAlwaysExpanded, isRevisionOf, refresh, revisionOf } from './state';
import type { Store } from './store';

export type Pressable = 'action' | 'cancel' | 'press' | 'longPress';

export function closeRow({ state, change }: Store, rowId: number, reason: CloseReason): void {
  const record = findRow(state, rowId);
  if (!record) return;
  if (record.toast.dismissible === false && (reason === 'swipe' || reason === 'close')) return;
  change(() => close(state, record, reason));
}

export function handlerOf(options: ToastOptions, part: Pressable): ToastOptions['onPress'] {
  if (part === 'longPress') return options.onLongPress;
  return part === 'press' ? options.onPress : options[part]?.onPress;
}

/**
 * Records the start of a tap or click on a row, and returns whether to accept it. The first half of
 * a double tap can close a toast, so that the second lands on the next one. That tap is refused.
 */
export function beginTap({ state }: Store, rowId: number, point: Point, time: number): boolean {
  const record = findRow(state, rowId);
  // Test tools press at 0, 0 or give no position, and VoiceOver taps the middle of the focused
  // element. Two separate presses would then look like a double tap, so they are always accepted.
  if (!record || !(point.x || point.y) || state.system.screenReader) return true;
  const last = state.lastTap;
  const isSameToast = isRevisionOf(last, record) && last?.type === record.toast.type;
  if (last && !isSameToast && isDoubleTap(last, { ...point, time })) return false;
  state.lastTap = { ...revisionOf(record), ...point, time, type: record.toast.type };
  return true;
}

/** The time for a double tap counts from the release of the first. */
export function endTap({ state }: Store, time: number): void {
  if (state.lastTap) state.lastTap.time = time;
}

/** Runs a handler, and closes the toast unless the handler returns `false` or has replaced it. */
export function press(
  { state, change }: Store,
  rowId: number,
  part: Pressable,
  onPress: (() => unknown) | undefined,
): void {
  const record = findRow(state, rowId);
  if (!record) return;
  const { type } = record.toast;
  const reason = part === 'longPress' ? 'press' : part;
  // The handler and the close are one change, so a toast that the handler fires can take this one's
  // space and pushes no other toast out.
  change(() => {
    const outer = state.pressing;
    state.pressing = { ...revisionOf(record), reason };
    const result = attempt(() => onPress?.());
    const isReplaced = !isRevisionOf(state.pressing, record) || record.toast.type !== type;
    state.pressing = outer;
    if (result !== false && !isReplaced && isOpen(record)) close(state, record, reason);
  });
}

/** Opens the row's stack, or folds it if a tap opened it. */
export function tapStack({ state, change }: Store, rowId: number): void {
  const position = findRow(state, rowId)?.toast.position;
  if (!position) return;
  const stack = onScreenAt(state, position).map(({ toast }) => toast);
  if (isAlwaysExpanded(stack, state.policy, state.system)) return;
  // A click under a hovering mouse opens nothing, or the stack would stay open after the mouse left.
  const folds = state.tapOpenMs.has(position) || isHeld(state, position, 'hover');
  change(() => state.tapOpenMs.set(position, folds ? 0 : TAP_OPEN_MS));
}

/** Starts a hold. There is only one mouse and one focus, so either releases its previous row. */
export function hold(store: Store, cause: HoldCause, rowId: number): void {
  const { state } = store;
  const position = findRow(state, rowId)?.toast.position;
  if (!position || state.holds.some((it) => it.cause === cause && it.rowId === rowId)) return;
  const frontRowId = Math.max(rowId, ...onScreenAt(state, position).map((record) => record.rowId));
  const others = state.holds.filter((it) => cause === 'touch' || it.cause !== cause);
  setHolds(store, [...others, { cause, rowId, position, frontRowId }]);
}

/** Lets go of one row or, with no `rowId`, of every row that this cause holds. */
export function release(store: Store, cause: HoldCause, rowId?: number): void {
  const { holds } = store.state;
  const others = holds.filter((it) => it.cause !== cause || it.rowId !== (rowId ?? it.rowId));
  if (others.length < holds.length) setHolds(store, others);
}

function setHolds({ state, change }: Store, holds: Hold[]): void {
  change(() => {
    const released = state.holds.flatMap(({ rowId }) => findRow(state, rowId) ?? []);
    state.holds = holds;
    // A toast that was given another position while it was in use moves now.
    for (const record of released) refresh(state, record);
  });
}
