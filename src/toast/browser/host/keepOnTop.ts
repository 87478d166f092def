// Keeps the layer in front, reachable and styled, for as long as it has toasts.
//
// Observers and events only ask for a check in the next frame. The check compares the page with how
// it should be and mends the difference, so it never has to work out what the page did.
import { systemClock } from '../../core/state/clock';
import { listen, oncePerFrame, stopAll, type Stop } from '../listen';
import { shareSheet, type Sheet, type Styles } from '../sheets';
import { lineageOf, rootOf, windowOf } from '../tree';
import { findCover, insertLayer, type Container, type Placement } from './covers';
import { counterTransform } from './counterTransform';
import { HIDING_ATTRIBUTES, leaveTopLayer, setTextSize, showInTopLayer } from './layer';

/** A page that undoes this many repairs in a row, each within `FIGHT_MS`, wins until the next toast. */
const MAX_REPAIRS = 20;
const FIGHT_MS = 500;

export interface KeeperOptions {
  layer: HTMLElement;
  container?: Container;
  styles?: Styles;
  /** Called when the layer has moved or was hidden, and so is new to a screen reader. */
  onExposed(): void;
}

export interface Keeper {
  /** Checks at once, and forgets any fight with the page. */
  onNewToast(): void;
  /** Takes the layer back to its container, and leaves the page as it was. */
  stop: Stop;
}

export function keepOnTop({ layer, container, styles, onExposed }: KeeperOptions): Keeper {
  const document = layer.ownerDocument;
  const content = [...layer.children];
  const nextFrame = oncePerFrame(windowOf(layer), check);
  const observer = new MutationObserver(() => {
    observer.disconnect();
    nextFrame.request();
  });
  // No event tells when the page assigns its own `adoptedStyleSheets`, but the rows change size.
  const { ResizeObserver } = windowOf(layer);
  const checkSheet = () => sheet?.isAttached() || nextFrame.request();
  const sizes = styles && ResizeObserver && new ResizeObserver(checkSheet);
  let home: Container | undefined;
  /** `null` if the last check found none. */
  let cover: Element | null | undefined;
  let placement: Placement | undefined;
  let sheet: Sheet | undefined;
  let undoCounter: Stop | undefined;
  let wasConnected = false;
  let goesToFront = true;
  let repairs = { count: 0, at: 0 };

  const usualHome = () => container ?? document.body;

  function findHome(): Container {
    const usual = usualHome();
    // While the app's container is out of the page, so are its toasts.
    cover = (usual?.isConnected && findCover(layer, cover === null)) || null;
    const isAround = cover && lineageOf((usual as ShadowRoot).host ?? usual).includes(cover);
    return !cover || isAround ? usual : cover;
  }

  const isHidden = () =>
    HIDING_ATTRIBUTES.some((name) => layer.hasAttribute(name)) || layer.style.display !== 'block';

  const isIntact = () =>
    placement?.isIntact() &&
    !isHidden() &&
    layer.isConnected === wasConnected &&
    sheet?.isAttached() !== false &&
    content.every((element) => element.parentNode === layer);

  function mayRepair(): boolean {
    const at = systemClock.now();
    const isFight = at - repairs.at < FIGHT_MS || repairs.count > MAX_REPAIRS;
    repairs = { count: isFight ? repairs.count + 1 : 1, at };
    return repairs.count <= MAX_REPAIRS;
  }

  function moveTo(next: Container): void {
    const [parent, wasHidden] = [layer.parentNode, isHidden()];
    placement?.remove();
    placement = insertLayer(layer, (home = next), rootOf(usualHome() ?? document));
    // Through slots, the layer can come to another place and keep its parent.
    if (wasHidden || layer.parentNode !== parent || layer.slot) onExposed();
  }

  function repair(next: Container): void {
    moveTo(next);
    HIDING_ATTRIBUTES.forEach((name) => layer.removeAttribute(name));
    layer.style.display = 'block';
    for (const element of content) if (element.parentNode !== layer) layer.append(element);
    const before = sheet;
    sheet = styles && shareSheet(layer, styles);
    before?.detach();
    wasConnected = layer.isConnected;
    goesToFront = true;
  }

  function check(): void {
    const next = findHome();
    if (next && (next !== home || (!isIntact() && mayRepair()))) repair(next);
    showInTopLayer(layer, goesToFront);
    goesToFront = false;
    undoCounter?.();
    undoCounter =
      home && home !== usualHome() ? counterTransform(layer, home as Element) : undefined;
    observe();
  }

  function observe(): void {
    observer.disconnect();
    // Any ancestor can be removed with the layer inside it. In the body, those are just the two below.
    const childList = home !== document.body;
    const roots = lineageOf(((home as ShadowRoot)?.host ?? home) as Element).map(rootOf);
    for (const root of new Set([document, rootOf(layer), ...roots])) {
      observer.observe(root, { subtree: true, childList, attributeFilter: ['open'] });
    }
    for (const parent of [document.documentElement, document.head, document.body]) {
      if (parent) observer.observe(parent, { childList: true });
    }
    observer.observe(layer, { childList: true, attributeFilter: [...HIDING_ATTRIBUTES, 'style'] });
    if (undoCounter) observer.observe(home!, { attributeFilter: ['style', 'class'] });
  }

  function comeForward({ target }: Event): void {
    goesToFront ||= !layer.contains(target as Node);
    nextFrame.request();
  }

  const measureAgain = () => undoCounter && nextFrame.request();
  const stopListening = stopAll(
    // No observer sees into a shadow root, but a dialog that opens there takes the focus.
    listen(document, { focusin: nextFrame.request }, true),
    listen(document, { fullscreenchange: comeForward, toggle: comeForward }, true),
    listen(
      windowOf(layer),
      {
        resize: measureAgain,
        scroll: measureAgain,
        transitionend: measureAgain,
        animationend: measureAgain,
      },
      true,
    ),
  );

  function onNewToast(): void {
    repairs.count = 0;
    check();
    sizes?.disconnect();
    layer.querySelectorAll('[data-melba-row]').forEach((row) => sizes?.observe(row));
  }

  onNewToast();
  if (styles) setTextSize(layer);

  return {
    onNewToast,
    stop() {
      stopListening();
      nextFrame.cancel();
      observer.disconnect();
      sizes?.disconnect();
      undoCounter?.();
      sheet?.detach();
      leaveTopLayer(layer);
      // A layer with no parent has been unmounted, or the page has won.
      if (layer.parentNode && usualHome()) moveTo(usualHome());
      else placement?.remove();
    },
  };
}
