import { toggleByTap, type Attention, type Hold } from './pauses';
import { isOpen, type Entry } from './record';
import { withDefaults } from '../input/options';
import { attempt } from '../report';
import { close, isAlwaysOpen, shownAt, type State } from './state';
import type { Store } from './store';
import type { CloseReason, ToastOptions, ToastPosition } from '../types';

// What the user can do to the state. A row that has closed ignores all of it, a second tap too.

export type Pressable = 'action' | 'cancel' | 'press';

export function findRow({ entries }: State, rowId: number): Entry | undefined {
  return entries.find((entry) => entry.rowId === rowId && entry.stage === 'shown');
}

function attentionAt({ attention }: State, position: ToastPosition): Attention {
  const held = attention.get(position) ?? { holds: new Set(), tapTime: 0 };
  attention.set(position, held);
  return held;
}

export function closeRow({ state, change }: Store, rowId: number, reason: CloseReason): void {
  const entry = findRow(state, rowId);
  if (!entry) return;
  const { dismissible } = withDefaults(entry.toast, state.settings.defaults);
  if (dismissible === false && (reason === 'swipe' || reason === 'close')) return;
  change(() => close(state, entry, reason));
}

export function handlerOf(options: ToastOptions, part: Pressable): ToastOptions['onPress'] {
  return part === 'press' ? options.onPress : options[part]?.onPress;
}

/** Runs the handler of a button or of the card, and closes the toast unless it returns `false`. */
export function press(
  { state, change }: Store,
  rowId: number,
  part: Pressable,
  onPress: (() => unknown) | undefined,
): void {
  const entry = findRow(state, rowId);
  if (!entry) return;
  // One change, so that a toast fired by the handler finds the room that this one leaves.
  change(() => {
    if (attempt(() => onPress?.()) !== false && isOpen(entry)) close(state, entry, part);
  });
}

/** Opens the row's stack, or folds it if a tap opened it. */
export function tapStack({ state, change }: Store, rowId: number): void {
  const entry = findRow(state, rowId);
  if (!entry) return;
  const { position } = entry.toast;
  const stack = shownAt(state, position).map(({ toast }) => toast);
  if (!isAlwaysOpen(stack, state)) change(() => toggleByTap(attentionAt(state, position)));
}

export function isHeld({ state }: Store, position: ToastPosition, cause: Hold): boolean {
  return state.attention.get(position)?.holds.has(cause) ?? false;
}

export function hold(store: Store, position: ToastPosition, cause: Hold, held: boolean): void {
  if (held === isHeld(store, position, cause)) return;
  store.change(() => {
    const { holds } = attentionAt(store.state, position);
    if (held) holds.add(cause);
    else holds.delete(cause);
  });
}
