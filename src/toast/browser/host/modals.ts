// Finds the topmost modal, and moves the layer element into it. A modal here is a modal `<dialog>`
// or a fullscreen element. Everything outside it is inert, even a popover that is painted above it
// (https://github.com/whatwg/html/issues/10811), so toasts can be pressed only from inside it.
import type { Stop } from '../listen';
import { findInnermost, isShadowRoot, ancestryOf, matches, rootOf } from '../tree';

export type Container = Element | ShadowRoot;

/** Replaced elements do not display their children, so the layer element cannot go in one. */
const REPLACED = 'audio,canvas,embed,iframe,img,input,object,svg,textarea,video';
const SLOT = 'melba';

// Safari has `:modal` only from 15.6. Before that, every open dialog is taken to be modal.
const isModalDialog = (element: Element) =>
  element.isConnected &&
  element.matches('dialog[open]') &&
  matches(element, ':modal', 'showModal' in element);

/**
 * A hit test on a `::backdrop` returns its element. The topmost modal's backdrop fills the window,
 * so the element at a corner is that modal or is inside it.
 */
function elementInCorner(root: Document | ShadowRoot): Element | null {
  const element = root.elementFromPoint?.(0, 0);
  const isShadowHost = element?.shadowRoot && element.shadowRoot !== root;
  return (isShadowHost && elementInCorner(element.shadowRoot!)) || element;
}

/**
 * Finds the topmost modal from the page's current state, so nothing is observed between toasts.
 * `hadNoModal` means that the last check found none and the page has been observed since, which
 * saves a hit test.
 */
export function findTopModal(layer: HTMLElement, hadNoModal: boolean): Element | undefined {
  const document = layer.ownerDocument;
  const fullscreen = findInnermost(document, 'fullscreenElement');
  const isModal = (element: Element) =>
    !ancestryOf(element).includes(layer) &&
    (element === fullscreen ? !element.matches(REPLACED) : isModalDialog(element));
  const modalAround = (element: Element | null) => ancestryOf(element).reverse().find(isModal);

  // A modal dialog takes the focus and keeps it, so the focused element usually leads to it. If the
  // focus has been lost, or something is fullscreen, it takes a hit test, which forces a layout.
  const focused = findInnermost(document, 'activeElement');
  const hasFocus = focused !== null && focused !== document.body;
  const needsHitTest = fullscreen || (!hasFocus && !hadNoModal);
  return (
    modalAround(needsHitTest ? elementInCorner(document) : null) ??
    modalAround(focused) ??
    [fullscreen ?? [], ...document.querySelectorAll('dialog[open]')].flat().reverse().find(isModal)
  );
}

export interface Insertion {
  /** Whether the page has left the layer where it was put. */
  isIntact(): boolean;
  remove: Stop;
}

/** `moveBefore` keeps focus, scroll positions and animations, where the browser has it and can use it. */
function moveInto(
  parent: Container & { moveBefore?(node: Node, before: null): void },
  layer: Element,
): void {
  try {
    parent.moveBefore!(layer, null);
  } catch {
    parent.append(layer);
  }
}

/**
 * Puts the layer element in `mountPoint`. The page's styles do not reach into a shadow root. So if
 * that is in one, the element stays a child of the outermost shadow host, and is projected in
 * through a `<slot>` at each level.
 */
export function insertLayer(layer: HTMLElement, mountPoint: Container, ownRoot: Node): Insertion {
  const slots: Element[] = [];
  let parent = (mountPoint as Element).shadowRoot ?? mountPoint;
  for (let root = rootOf(parent); isShadowRoot(root) && root !== ownRoot; root = rootOf(parent)) {
    const slot = layer.ownerDocument.createElement('slot');
    slots.push(parent.appendChild(Object.assign(slot, { name: SLOT, slot: SLOT })));
    parent = root.host;
  }
  if (slots.length > 0) layer.slot = SLOT;
  else layer.removeAttribute('slot');
  // In an editor that is fullscreen, the user must not be able to type in a toast.
  if ((parent as HTMLElement).isContentEditable) layer.contentEditable = 'false';
  else layer.removeAttribute('contenteditable');
  if (layer.parentNode !== parent) moveInto(parent, layer);
  return {
    isIntact: () => layer.parentNode === parent && slots.every((slot) => slot.parentNode),
    remove: () => slots.forEach((slot) => slot.remove()),
  };
}
