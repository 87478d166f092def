// What the user can do to the state. A row that has closed ignores all of it.
import { isDoubleTap } from '../layout/doubleTap';
import type { Point } from '../layout/swipe';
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
 * Notes that a tap or click begins on a row. Returns `false` for the second half of a double tap
 * that has landed on another toast than the first, which the user cannot have meant.
 */
export function beginTap({ state }: Store, rowId: number, point: Point, time: number): boolean {
  const record = findRow(state, rowId);
  // Test tools press at 0, 0 or nowhere, and VoiceOver taps the middle of the element in focus.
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
  // One change, so that a toast fired by the handler finds the space that this one leaves.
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

/** There is one mouse and one focus, so holding a row with either lets go of the row before. */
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
