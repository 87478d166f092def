// Everything outside a modal `<dialog>` or a fullscreen element is inert, so the layer lives in the
// topmost of those.
import { listen, stopAll, type Stop } from '../listen';
import { findInnermost, isShadowRoot, lineageOf, matches, rootOf } from '../tree';
import { raise } from './layer';

export type Container = Element | ShadowRoot;

/** These do not draw their children. */
const REPLACED = 'audio,canvas,embed,iframe,img,object,svg,video';
const SLOT = 'melba';

// Before Safari 15.6, nothing tells a modal dialog from another.
const isModal = (element: Element) =>
  element.isConnected &&
  element.matches('dialog[open]') &&
  matches(element, ':modal', 'showModal' in element);

/** The page's styles end at a shadow root, so the layer stays outside it and is let in by slots. */
function place(layer: HTMLElement, home: Container, ownRoot: Node): Stop {
  const slots: Element[] = [];
  let parent = (home as Element).shadowRoot ?? home;
  for (let root = rootOf(parent); isShadowRoot(root) && root !== ownRoot; root = rootOf(parent)) {
    const slot = Object.assign(layer.ownerDocument.createElement('slot'), {
      name: SLOT,
      slot: SLOT,
    });
    slots.push(parent.appendChild(slot));
    parent = root.host;
  }
  if (slots.length > 0) layer.slot = SLOT;
  parent.append(layer);
  return () => {
    layer.removeAttribute('slot');
    [layer, ...slots].forEach((element) => element.remove());
  };
}

/** `onPlace` is called in each place that the layer comes to, and returns what undoes its work. */
export function keepOnTop(
  layer: HTMLElement,
  container: Container | undefined,
  onPlace?: (layer: HTMLElement) => Stop,
): Stop {
  const document = layer.ownerDocument;
  const observer = new MutationObserver((changes) => {
    const toggled = changes.filter(({ type }) => type === 'attributes');
    if (toggled.length > 0 || !home?.isConnected || !layer.isConnected) {
      move(toggled.map(({ target }) => target as Element));
    }
  });
  /** Oldest first. */
  let covers: Element[] = [];
  let home: Container | undefined;
  let leave: Stop | undefined;

  function move(candidates: Element[] = []): void {
    const fullscreen = findInnermost(document, 'fullscreenElement');
    // No observer sees into a shadow root, but focus leads the way: a modal dialog takes it.
    const focused = lineageOf(findInnermost(document, 'activeElement'));
    const isCover = (element: Element) =>
      !lineageOf(element).includes(layer) &&
      (element === fullscreen ? !element.matches(REPLACED) : isModal(element));
    covers = [
      ...new Set([...covers, ...candidates, ...(fullscreen ? [fullscreen] : []), ...focused]),
    ].filter(isCover);

    const cover = covers[covers.length - 1];
    const usual = container ?? document.body;
    const isAround = cover && lineageOf((usual as ShadowRoot).host ?? usual).includes(cover);
    const next = !cover || isAround ? usual : cover;
    if (next && (next !== home || !layer.isConnected)) {
      leave?.();
      home = next;
      const remove = place(layer, home, rootOf(usual));
      leave = onPlace ? stopAll(onPlace(layer), remove) : remove;
      raise(layer);
    }

    // A cover can be removed with the layer inside it, and a router can replace the body.
    const childList = home !== document.body;
    for (const root of new Set([document, ...focused.map(rootOf)])) {
      observer.observe(root, { subtree: true, attributeFilter: ['open'], childList });
    }
    for (const parent of [document.documentElement, document.body]) {
      if (parent) observer.observe(parent, { childList: true });
    }
  }

  function comeForward({ target }: Event): void {
    move();
    if (!layer.contains(target as Node)) raise(layer);
  }

  move([...document.querySelectorAll('dialog')]);
  return stopAll(
    listen(
      document,
      { focusin: () => move(), fullscreenchange: comeForward, toggle: comeForward },
      true,
    ),
    () => observer.disconnect(),
    () => leave?.(),
  );
}
