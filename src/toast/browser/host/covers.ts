// A cover is a modal `<dialog>` or a fullscreen element. Everything outside the topmost one is
// inert, so that is where the layer has to be while it has toasts.
import type { Stop } from '../listen';
import { findInnermost, isShadowRoot, lineageOf, matches, rootOf } from '../tree';

export type Container = Element | ShadowRoot;

/** These do not draw their children. */
const REPLACED = 'audio,canvas,embed,iframe,img,input,object,svg,textarea,video';
const SLOT = 'melba';

// Before Safari 15.6, nothing tells a modal dialog from another.
const isModal = (element: Element) =>
  element.isConnected &&
  element.matches('dialog[open]') &&
  matches(element, ':modal', 'showModal' in element);

/** A backdrop counts as its element, so in a corner of the window this is in the topmost cover. */
function elementInCorner(root: Document | ShadowRoot): Element | null {
  const element = root.elementFromPoint?.(0, 0);
  const isHost = element?.shadowRoot && element.shadowRoot !== root;
  return (isHost && elementInCorner(element.shadowRoot!)) || element;
}

/**
 * Finds the topmost cover from how the page is now, so nothing has to be watched between toasts.
 * `last` is what the last check found, `null` for no cover, and is missing at the first check.
 */
export function findCover(layer: HTMLElement, last?: Element | null): Element | undefined {
  const document = layer.ownerDocument;
  const fullscreen = findInnermost(document, 'fullscreenElement');
  const isCover = (element: Element) =>
    !lineageOf(element).includes(layer) &&
    (element === fullscreen ? !element.matches(REPLACED) : isModal(element));
  const around = (element: Element | null) => lineageOf(element).reverse().find(isCover);

  // A dialog takes the focus as it opens, and the focus cannot leave it, but it can be lost.
  const focused = findInnermost(document, 'activeElement');
  const hasFocus = focused !== null && focused !== document.body;
  const isUnchanged = last === null || (last !== undefined && isCover(last));
  const needsHitTest = fullscreen || (!hasFocus && !isUnchanged);
  return (
    around(needsHitTest ? elementInCorner(document) : hasFocus ? focused : last!) ??
    around(focused) ??
    [fullscreen ?? [], ...document.querySelectorAll('dialog[open]')].flat().reverse().find(isCover)
  );
}

export interface Placement {
  /** Whether the page has left the layer where it was put. */
  isIntact(): boolean;
  remove: Stop;
}

/** The page's styles end at a shadow root, so the layer stays outside it and is let in by slots. */
export function insertLayer(layer: HTMLElement, home: Container, ownRoot: Node): Placement {
  const slots: Element[] = [];
  let parent = (home as Element).shadowRoot ?? home;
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
  if (layer.parentNode !== parent) parent.append(layer);
  return {
    isIntact: () => layer.parentNode === parent && slots.every((slot) => slot.parentNode),
    remove: () => slots.forEach((slot) => slot.remove()),
  };
}
