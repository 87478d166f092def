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
 * `wasUncovered` saves a hit test where the page has been watched since it last had none.
 */
export function findCover(layer: HTMLElement, wasUncovered: boolean): Element | undefined {
  const document = layer.ownerDocument;
  const fullscreen = findInnermost(document, 'fullscreenElement');
  const isCover = (element: Element) =>
    !lineageOf(element).includes(layer) &&
    (element === fullscreen ? !element.matches(REPLACED) : isModal(element));
  const around = (element: Element | null) => lineageOf(element).reverse().find(isCover);

  // A dialog takes the focus as it opens, and the focus cannot leave it, but it can be lost.
  const focused = findInnermost(document, 'activeElement');
  const hasFocus = focused !== null && focused !== document.body;
  const needsHitTest = fullscreen || (!hasFocus && !wasUncovered);
  return (
    around(needsHitTest ? elementInCorner(document) : null) ??
    around(focused) ??
    [fullscreen ?? [], ...document.querySelectorAll('dialog[open]')].flat().reverse().find(isCover)
  );
}

export interface Placement {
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
  if (layer.parentNode !== parent) moveInto(parent, layer);
  return {
    isIntact: () => layer.parentNode === parent && slots.every((slot) => slot.parentNode),
    remove: () => slots.forEach((slot) => slot.remove()),
  };
}
