import type { Settings } from '../../core/input/settings';
import type { Store } from '../../core/state/store';
import { closeRow, hold } from '../../core/state/userActions';
import { POSITIONS } from '../../core/types';
import { listen, stopAll, type Stop } from '../listen';
import { rowElement, toastAround } from '../row/findRow';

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
  let wasPressed = false;
  let tookEscape = false;

  function holdAround(node: unknown): void {
    // Focus that a click or tap leaves behind would pause the stack for good.
    const toast = wasPressed ? undefined : toastAround(layer, store, node);
    for (const position of POSITIONS) hold(store, position, 'focus', position === toast?.position);
  }

  function giveFocusBack(): void {
    const focused = document.activeElement as HTMLElement;
    returnTo?.focus({ preventScroll: true });
    focused.blur();
  }

  function onStoreChange(): void {
    if (!layer.contains(document.activeElement)) return holdAround(null);
    const toast = toastAround(layer, store, document.activeElement);
    if (!toast || toast.isExiting) giveFocusBack();
  }

  function onKeyDown(event: KeyboardEvent): void {
    wasPressed = false;
    const focused = toastAround(layer, store, event.target);
    const front = store.getSnapshot().rows.find(({ isExiting }) => !isExiting);
    tookEscape = event.key === 'Escape' && focused !== undefined;
    if (focused && tookEscape) {
      giveFocusBack();
      closeRow(store, focused.rowId, 'close');
    } else if (front && isHotkey(event, store.state.settings.hotkey)) {
      rowElement(layer, front.rowId)?.focus();
      holdAround(document.activeElement);
    } else {
      return;
    }
    // A dialog below must not close on the same Escape.
    event.preventDefault();
    event.stopPropagation();
  }

  return stopAll(
    listen(
      window,
      {
        keydown: onKeyDown,
        // react-native-web's Modal closes on the key's release.
        keyup: (event) => tookEscape && event.stopPropagation(),
        pointerdown(event) {
          wasPressed = layer.contains(event.target as Node);
        },
      },
      true,
    ),
    listen(layer, {
      focusin({ target, relatedTarget }) {
        if (!layer.contains(relatedTarget as Node)) returnTo = relatedTarget as HTMLElement | null;
        holdAround(target);
      },
      focusout: ({ relatedTarget }) => holdAround(relatedTarget),
    }),
    store.subscribe(onStoreChange),
    // Not every browser fires an event when the focused element is removed.
    observeRemovals(layer, onStoreChange),
  );
}

function observeRemovals(layer: Element, onRemoval: () => void): Stop {
  const observer = new MutationObserver(onRemoval);
  observer.observe(layer, { childList: true, subtree: true });
  return () => observer.disconnect();
}
