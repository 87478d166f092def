import type { Settings } from '../../core/input/settings';
import type { Store } from '../../core/state/store';
import { closeRow, hold, release } from '../../core/state/userActions';
import { listen, stopAll, type Stop } from '../listen';
import { rowElement, toastAround } from '../row/findRow';
import { findInnermost, matches, rootOf, windowOf } from '../tree';

/** Takes `'Alt+T'`, and also event fields and codes such as `['altKey', 'KeyT']`. */
function isHotkey(event: KeyboardEvent, hotkey: Settings['hotkey']): boolean {
  const keys = typeof hotkey === 'string' ? hotkey.split('+') : hotkey || [];
  const isDown = (key: string) =>
    event[`${key.replace(/Key$/, '').toLowerCase()}Key` as 'altKey'] ||
    // By code as well, since Option changes the character on a Mac.
    [key, `Key${key.toUpperCase()}`].includes(event.code) ||
    event.key === key;
  return keys.length > 0 && keys.every(isDown);
}

/** The hotkey, Escape, the pause while a toast has focus, and the return of focus afterwards. */
export function watchFocus(layer: Element, store: Store): Stop {
  let returnTo: HTMLElement | null = null;
  /** What had focus at the last key or press, which an event hides if it is in a shadow root. */
  let lastUsed: Element | null = null;
  let wasPressed = false;
  let tookEscape = false;

  const active = () => rootOf(layer).activeElement;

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

  function onStoreChange(): void {
    if (!layer.contains(active())) return holdAround(null);
    const toast = toastAround(layer, store, active());
    if (!toast || toast.isExiting) giveFocusBack();
  }

  function onUse(): void {
    wasPressed = false;
    lastUsed = findInnermost(layer.ownerDocument, 'activeElement');
  }

  function onKeyDown(event: KeyboardEvent): void {
    onUse();
    const focused = toastAround(layer, store, event.target) ?? toastAround(layer, store, active());
    const front = store.getSnapshot().view.rows.find(({ isExiting }) => !isExiting);
    tookEscape = event.key === 'Escape' && focused !== undefined;
    if (focused && tookEscape) {
      giveFocusBack();
      closeRow(store, focused.rowId, 'close');
    } else if (front && isHotkey(event, store.state.settings.hotkey)) {
      rowElement(layer, front.rowId)?.focus();
      holdAround(active());
    } else {
      return;
    }
    // A dialog below must not close on the same Escape.
    event.preventDefault();
    event.stopPropagation();
  }

  return stopAll(
    listen(
      windowOf(layer),
      {
        keydown: onKeyDown,
        // react-native-web's Modal closes on the key's release.
        keyup: (event) => tookEscape && event.stopPropagation(),
        pointerdown: onUse,
      },
      true,
    ),
    listen(layer, { pointerdown: () => (wasPressed = true) }, true),
    listen(layer, {
      focusin({ target, relatedTarget }) {
        const from = relatedTarget as HTMLElement | null;
        if (!layer.contains(from)) returnTo = from?.shadowRoot ? (lastUsed as HTMLElement) : from;
        holdAround(target);
      },
      focusout: ({ relatedTarget }) => holdAround(relatedTarget),
    }),
    store.watch(onStoreChange),
    // Not every browser fires an event when the focused element is removed.
    observeRemovals(layer, onStoreChange),
  );
}

function observeRemovals(layer: Element, onRemoval: () => void): Stop {
  const observer = new MutationObserver(onRemoval);
  observer.observe(layer, { childList: true, subtree: true });
  return () => observer.disconnect();
}
