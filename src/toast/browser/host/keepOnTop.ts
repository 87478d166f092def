// Keeps the layer element in front, interactive and styled while it has toasts. The page can break
// that at any time: it opens a modal, sets `inert` or `aria-hidden` on the element, replaces the
// body, or drops our stylesheet.
//
// Observers and events only schedule `check` for the next frame. It compares the page with how it
// should be and repairs the difference, so it never has to work out what the page did.
import { systemClock } from '../../core/state/clock';
import { listen, oncePerFrame, stopAll, type Stop } from '../listen';
import { shareSheet, type Sheet, type Styles } from '../sheets';
import { ancestryOf, rootOf, windowOf } from '../tree';
import { findTopModal, insertLayer, type Container, type Insertion } from './modals';
import { counterTransform } from './counterTransform';
import { HIDING_ATTRIBUTES, leaveTopLayer, setTextSize, showInTopLayer } from './layer';

/**
 * A page may undo each repair, which would loop for ever. So after this many repairs in a row, each
 * within `REPAIR_WINDOW_MS` of the last, repairs stop until a toast comes, goes or changes type.
 */
const MAX_REPAIRS = 20;
const REPAIR_WINDOW_MS = 500;

export interface KeepOnTopOptions {
  layer: HTMLElement;
  container?: Container;
  styles?: Styles;
  /** Called when the layer has moved or has just been unhidden, and so is new to a screen reader. */
  onExposed(): void;
}

export interface OnTopHandle {
  /** Checks at once, and resets the count of repairs. */
  onRowsChanged(): void;
  /** Takes the layer back to its container, and leaves the page as it was. */
  stop: Stop;
}

export function keepOnTop({ layer, container, styles, onExposed }: KeepOnTopOptions): OnTopHandle {
  const document = layer.ownerDocument;
  const content = [...layer.children];
  const nextFrame = oncePerFrame(windowOf(layer), check);
  const observer = new MutationObserver(() => {
    observer.disconnect();
    nextFrame.request();
  });
  // No event fires when the page overwrites `adoptedStyleSheets`. The rows change size when they
  // lose their styles, so a ResizeObserver detects it.
  const { ResizeObserver } = windowOf(layer);
  const checkSheet = () => sheet?.isAttached() || nextFrame.request();
  const resizeObserver = styles && ResizeObserver && new ResizeObserver(checkSheet);
  let mountPoint: Container | undefined;
  /** The topmost modal: `null` if the last check found none, `undefined` before the first. */
  let modal: Element | null | undefined;
  let insertion: Insertion | undefined;
  let sheet: Sheet | undefined;
  let undoTransform: Stop | undefined;
  let wasConnected = false;
  let needsRaising = true;
  let repairs = { count: 0, at: 0 };

  const defaultMountPoint = () => container ?? document.body;

  function findMountPoint(): Container {
    const preferred = defaultMountPoint();
    // If the app's container is detached, the toasts stay in it and do not move to a modal.
    const hadNoModal = modal === null;
    modal = (preferred?.isConnected && findTopModal(layer, hadNoModal)) || null;
    const isInModal =
      modal && ancestryOf((preferred as ShadowRoot).host ?? preferred).includes(modal);
    return !modal || isInModal ? preferred : modal;
  }

  const isHidden = () =>
    HIDING_ATTRIBUTES.some((name) => layer.hasAttribute(name)) || layer.style.display !== 'block';

  const isIntact = () =>
    insertion?.isIntact() &&
    !isHidden() &&
    layer.isConnected === wasConnected &&
    sheet?.isAttached() !== false &&
    content.every((element) => element.parentNode === layer);

  function takeRepairAttempt(): boolean {
    const at = systemClock.now();
    const isRepeat = at - repairs.at < REPAIR_WINDOW_MS || repairs.count > MAX_REPAIRS;
    repairs = { count: isRepeat ? repairs.count + 1 : 1, at };
    return repairs.count <= MAX_REPAIRS;
  }

  function moveTo(next: Container): void {
    const [parent, wasHidden] = [layer.parentNode, isHidden()];
    insertion?.remove();
    insertion = insertLayer(layer, (mountPoint = next), rootOf(defaultMountPoint() ?? document));
    // When the layer element is slotted, it can move on screen and keep the same parent node.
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
    needsRaising = true;
  }

  function check(): void {
    const next = findMountPoint();
    if (next && (next !== mountPoint || (!isIntact() && takeRepairAttempt()))) repair(next);
    showInTopLayer(layer, needsRaising);
    needsRaising = false;
    undoTransform?.();
    undoTransform =
      mountPoint && mountPoint !== defaultMountPoint()
        ? counterTransform(layer, mountPoint as Element)
        : undefined;
    observe();
  }

  function observe(): void {
    observer.disconnect();
    // The page can remove any ancestor of the layer element, so the whole tree is observed. If the
    // element is directly in the body, observing the children of html, head and body is enough.
    const childList = mountPoint !== document.body;
    const roots = ancestryOf(((mountPoint as ShadowRoot)?.host ?? mountPoint) as Element).map(
      rootOf,
    );
    for (const root of new Set([document, rootOf(layer), ...roots])) {
      observer.observe(root, { subtree: true, childList, attributeFilter: ['open'] });
    }
    for (const parent of [document.documentElement, document.head, document.body]) {
      if (parent) observer.observe(parent, { childList: true });
    }
    observer.observe(layer, { childList: true, attributeFilter: [...HIDING_ATTRIBUTES, 'style'] });
    if (undoTransform) observer.observe(mountPoint!, { attributeFilter: ['style', 'class'] });
  }

  function raise({ target }: Event): void {
    needsRaising ||= !layer.contains(target as Node);
    nextFrame.request();
  }

  const measureAgain = () => undoTransform && nextFrame.request();
  const stopListening = stopAll(
    // An observer does not see into other shadow roots, but a dialog that opens there takes the
    // focus.
    listen(document, { focusin: nextFrame.request }, true),
    listen(document, { fullscreenchange: raise, toggle: raise }, true),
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

  function onRowsChanged(): void {
    repairs.count = 0;
    check();
    resizeObserver?.disconnect();
    layer.querySelectorAll('[data-melba-row]').forEach((row) => resizeObserver?.observe(row));
  }

  onRowsChanged();
  if (styles) setTextSize(layer);

  return {
    onRowsChanged,
    stop() {
      stopListening();
      nextFrame.cancel();
      observer.disconnect();
      resizeObserver?.disconnect();
      undoTransform?.();
      sheet?.detach();
      leaveTopLayer(layer);
      // Without a parent, the element was unmounted or the page kept removing it, so it stays out.
      if (layer.parentNode && defaultMountPoint()) moveTo(defaultMountPoint());
      else insertion?.remove();
    },
  };
}
