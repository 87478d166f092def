import { settingsOf } from '../../core/state/hosts';
import type { Store } from '../../core/state/store';
import { closeRow, hold, release } from '../../core/state/userActions';
import { listen, stopAll, type Stop } from '../listen';
import { rowElement, toastAround } from '../row/findRow';
import { browserOwnsEscape, hasOpenPopup, isOurs } from '../row/owners';
import { findInnermost, matches, rootOf, windowOf } from '../tree';
import { isHotkey } from './hotkey';

/** The hotkey, Escape, the hold while a toast has focus, and the return of focus afterwards. */
export function watchFocus(layer: Element, store: Store): Stop {
  const view = windowOf(layer);
  const innermostFocus = () => findInnermost(layer.ownerDocument, 'activeElement');
  const active = () => rootOf(layer).activeElement;

  let returnTo: HTMLElement | null = null;
  /** What had focus at the last key or press, which an event hides if it is in a shadow root. */
  let lastUsed = innermostFocus();
  let wasPressed = false;
  /** An Escape on its way through the content, which closes this row unless the content takes it. */
  let escape: { event: Event; rowId: number; isTaken: boolean } | undefined;

  function holdAround(node: unknown): void {
    // Focus that a click or tap leaves behind would pause the stack for good, unless it is for typing.
    const isLeftBehind = wasPressed && !(node && matches(node as Element, ':read-write,select'));
    const toast = isLeftBehind ? undefined : toastAround(layer, store, node);
    if (toast) hold(store, 'focus', toast.rowId);
    else release(store, 'focus');
  }

  function giveFocusBack(): void {
    const focused = active() as HTMLElement | null;
    returnTo?.focus({ preventScroll: true });
    focused?.blur();
  }

  function onChange(): void {
    if (!layer.contains(active())) return holdAround(null);
    const toast = toastAround(layer, store, active());
    if (!toast || toast.isExiting) giveFocusBack();
  }

  function onUse(): void {
    wasPressed = false;
    lastUsed = innermostFocus();
  }

  function closeByEscape(rowId: number): void {
    giveFocusBack();
    closeRow(store, rowId, 'close');
  }

  function onEscape(event: KeyboardEvent, rowId: number): void {
    const row = rowElement(layer, rowId)!;
    // react-native-web's Modal closes on the key's release, which may come after the toast has gone.
    const hideRelease = (up: KeyboardEvent) => up.key === 'Escape' && up.stopPropagation();
    view.addEventListener('keyup', hideRelease, { capture: true, once: true });
    if (browserOwnsEscape(event, row)) return event.stopPropagation();
    if (hasOpenPopup(row)) return void (escape = { event, rowId, isTaken: true });
    // This keeps a `<dialog>` below open, and a Radix dialog, which listens before the content does.
    event.preventDefault();
    if (!isOurs(event)) return void (escape = { event, rowId, isTaken: false });
    event.stopPropagation();
    closeByEscape(rowId);
  }

  function onKeyDown(event: KeyboardEvent): void {
    onUse();
    const focused = toastAround(layer, store, event.target) ?? toastAround(layer, store, active());
    const front = store.getSnapshot().view.rows.find(({ isExiting }) => !isExiting);
    if (focused && event.key === 'Escape') return onEscape(event, focused.rowId);
    if (!front || event.isComposing || !isHotkey(event, settingsOf(store.state).hotkey)) return;
    event.preventDefault();
    event.stopPropagation();
    rowElement(layer, front.rowId)?.focus();
    holdAround(active());
  }

  /** We have had to cancel the event already. The content must see it as it was, and may take it. */
  function beforeContent(event: KeyboardEvent): void {
    const current = escape;
    if (current?.event !== event || current.isTaken) return;
    event.preventDefault = () => void (current.isTaken = true);
    Object.defineProperty(event, 'defaultPrevented', { get: () => current.isTaken });
  }

  function afterContent(event: KeyboardEvent): void {
    if (escape?.event !== event) return;
    // An open menu may listen on the document, so the event goes on, but it closes no `<dialog>`.
    if (escape.isTaken && !event.defaultPrevented) return event.preventDefault();
    const isTaken = escape.isTaken || event.cancelBubble;
    event.stopPropagation();
    if (!isTaken) closeByEscape(escape.rowId);
  }

  function onPointerDown(event: PointerEvent): void {
    onUse();
    wasPressed = event.composedPath().includes(layer);
    if (!wasPressed) returnTo = null;
  }

  function onFocusIn({ target, relatedTarget }: FocusEvent): void {
    const from = relatedTarget as HTMLElement | null;
    // Focus that has been tabbed out of the page comes back from nowhere.
    if (from && !layer.contains(from))
      returnTo = from.shadowRoot ? (lastUsed as HTMLElement) : from;
    holdAround(target);
  }

  // Not every browser fires an event when the focused element is removed.
  const removals = new MutationObserver(onChange);
  removals.observe(layer, { childList: true, subtree: true });

  return stopAll(
    listen(view, { keydown: onKeyDown, pointerdown: onPointerDown }, true),
    listen(layer, { keydown: beforeContent }, true),
    listen(layer, {
      keydown: afterContent,
      focusin: onFocusIn,
      focusout: ({ relatedTarget }) => holdAround(relatedTarget),
    }),
    store.watch(onChange),
    () => removals.disconnect(),
  );
}
