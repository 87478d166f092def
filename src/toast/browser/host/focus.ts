// Keyboard use of the toasts. The hotkey focuses the front toast, a toast with focus pauses its
// stack, and the focus returns to where it was when that toast closes.
//
// Escape closes the focused toast, but must not close a dialog behind it, and the toast's own
// content may want the key first. So one Escape passes three listeners:
// - `onEscape`, capturing on the window, cancels it before any dialog sees it.
// - `beforeContent`, capturing on the layer element, makes it look uncancelled to the content.
// - `afterContent`, bubbling on the layer element, closes the toast unless the content handled it.
import { settingsOf } from '../../core/state/hosts';
import type { Store } from '../../core/state/store';
import { closeRow, hold, release } from '../../core/state/userActions';
import { listen, stopAll, type Stop } from '../listen';
import { rowElement, closestToast } from '../row/findRow';
import { browserOwnsEscape, hasOpenPopup, isOurs } from '../row/eventOwner';
import { findInnermost, matches, rootOf, windowOf } from '../tree';
import { isHotkey } from './hotkey';

/** Adds the listeners described above, and returns a function that removes them. */
export function watchFocus(layer: Element, store: Store): Stop {
  const view = windowOf(layer);
  const innermostFocus = () => findInnermost(layer.ownerDocument, 'activeElement');
  const active = () => rootOf(layer).activeElement;

  let returnTo: HTMLElement | null = null;
  /**
   * The element that had focus at the last key or press. A focus event's `relatedTarget` names only
   * the shadow host if that element is in a shadow root.
   */
  let lastFocused = innermostFocus();
  let wasPressed = false;
  /** The Escape that is passing through the content. It closes this row unless it is handled. */
  let escape: { event: Event; rowId: number; isHandled: boolean } | undefined;

  function holdAround(node: unknown): void {
    // A click leaves the focus on what was clicked, which would pause the stack indefinitely. So
    // after a press, focus holds the toast only if it is in a field.
    const isFromPress = wasPressed && !(node && matches(node as Element, ':read-write,select'));
    const toast = isFromPress ? undefined : closestToast(layer, store, node);
    if (toast) hold(store, 'focus', toast.rowId);
    else release(store, 'focus');
  }

  function restoreFocus(): void {
    const focused = active() as HTMLElement | null;
    returnTo?.focus({ preventScroll: true });
    focused?.blur();
  }

  function onChange(): void {
    if (!layer.contains(active())) return holdAround(null);
    const toast = closestToast(layer, store, active());
    if (!toast || toast.isExiting) restoreFocus();
  }

  function onInput(): void {
    wasPressed = false;
    lastFocused = innermostFocus();
  }

  function closeByEscape(rowId: number): void {
    restoreFocus();
    closeRow(store, rowId, 'close');
  }

  function onEscape(event: KeyboardEvent, rowId: number): void {
    const row = rowElement(layer, rowId)!;
    // react-native-web's Modal closes on the key's release, which may come after the toast has gone.
    const hideRelease = (up: KeyboardEvent) => up.key === 'Escape' && up.stopPropagation();
    view.addEventListener('keyup', hideRelease, { capture: true, once: true });
    if (browserOwnsEscape(event, row)) return event.stopPropagation();
    if (hasOpenPopup(row)) return void (escape = { event, rowId, isHandled: true });
    // Cancelling keeps open a `<dialog>` behind the toast, and also a Radix dialog, whose listener
    // runs before the content's.
    event.preventDefault();
    if (!isOurs(event)) return void (escape = { event, rowId, isHandled: false });
    event.stopPropagation();
    closeByEscape(rowId);
  }

  function onKeyDown(event: KeyboardEvent): void {
    onInput();
    const focused =
      closestToast(layer, store, event.target) ?? closestToast(layer, store, active());
    const front = store.getSnapshot().view.rows.find(({ isExiting }) => !isExiting);
    if (focused && event.key === 'Escape') return onEscape(event, focused.rowId);
    if (!front || event.isComposing || !isHotkey(event, settingsOf(store.state).hotkey)) return;
    event.preventDefault();
    event.stopPropagation();
    rowElement(layer, front.rowId)?.focus();
    holdAround(active());
  }

  /**
   * `onEscape` has cancelled the event, and content often ignores a cancelled event. So this makes
   * it look uncancelled, and records whether the content calls `preventDefault` itself.
   */
  function beforeContent(event: KeyboardEvent): void {
    const current = escape;
    if (current?.event !== event || current.isHandled) return;
    event.preventDefault = () => void (current.isHandled = true);
    Object.defineProperty(event, 'defaultPrevented', { get: () => current.isHandled });
  }

  function afterContent(event: KeyboardEvent): void {
    if (escape?.event !== event) return;
    // An open menu may listen on the document, so the event keeps bubbling. It is cancelled so that
    // it does not close a `<dialog>` too.
    if (escape.isHandled && !event.defaultPrevented) return event.preventDefault();
    const isHandled = escape.isHandled || event.cancelBubble;
    event.stopPropagation();
    if (!isHandled) closeByEscape(escape.rowId);
  }

  function onPointerDown(event: PointerEvent): void {
    onInput();
    wasPressed = event.composedPath().includes(layer);
    if (!wasPressed) returnTo = null;
  }

  function onFocusIn({ target, relatedTarget }: FocusEvent): void {
    const from = relatedTarget as HTMLElement | null;
    // `relatedTarget` is null when focus comes from outside the page. `returnTo` then stays.
    if (from && !layer.contains(from))
      returnTo = from.shadowRoot ? (lastFocused as HTMLElement) : from;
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
