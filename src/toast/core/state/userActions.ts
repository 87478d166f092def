import { attempt } from '../report';
import type { CloseReason, ToastOptions, ToastPosition } from '../types';
import { toggleByTap, type Pause, type Hold } from './pauses';
import { isOpen, type ToastRecord } from './record';
import { close, isAlwaysExpanded, shownAt, type State } from './state';
import type { Store } from './store';

// What the user can do to the state. A row that has closed ignores all of it, a second tap too.

export type Pressable = 'action' | 'cancel' | 'press' | 'longPress';

export function findRow({ records }: State, rowId: number): ToastRecord | undefined {
  return records.find((record) => record.rowId === rowId && record.status === 'shown');
}

function pauseAt({ pauses }: State, position: ToastPosition): Pause {
  const pause = pauses.get(position) ?? { holds: new Set(), tapTime: 0 };
  pauses.set(position, pause);
  return pause;
}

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

/** Runs a handler, and closes the toast unless the handler returns `false` or has replaced it. */
export function press(
  { state, change }: Store,
  rowId: number,
  part: Pressable,
  onPress: (() => unknown) | undefined,
): void {
  const record = findRow(state, rowId);
  if (!record) return;
  const reason = part === 'longPress' ? 'press' : part;
  // One change, so that a toast fired by the handler finds the room that this one leaves.
  change(() => {
    record.isReplaced = false;
    const stays = attempt(() => onPress?.()) === false || record.isReplaced;
    if (!stays && isOpen(record)) close(state, record, reason);
  });
}

/** Opens the row's stack, or folds it if a tap opened it. */
export function tapStack({ state, change }: Store, rowId: number): void {
  const record = findRow(state, rowId);
  if (!record) return;
  const { position } = record.toast;
  const stack = shownAt(state, position).map(({ toast }) => toast);
  if (!isAlwaysExpanded(stack, state)) change(() => toggleByTap(pauseAt(state, position)));
}

export function isHeld({ state }: Store, position: ToastPosition, cause: Hold): boolean {
  return state.pauses.get(position)?.holds.has(cause) ?? false;
}

export function hold(store: Store, position: ToastPosition, cause: Hold, held: boolean): void {
  if (held === isHeld(store, position, cause)) return;
  store.change(() => {
    const { holds } = pauseAt(store.state, position);
    if (held) holds.add(cause);
    else holds.delete(cause);
  });
}
