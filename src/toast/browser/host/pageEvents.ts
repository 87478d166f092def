// Stops a press on a toast from reaching the page, whose dialogs and menus would treat it as a
// press outside and close. Events bubble through two trees, so there are two parts:
// `HIDES_FROM_ANCESTORS` for React's tree and `hideFromPage` for the DOM. A page's listener in the
// capture phase runs before the toast's own, so it cannot be stopped.
import type { DOMAttributes, SyntheticEvent } from 'react';
import { TAP_SLOP_PT } from '../../core/layout/swipe';
import { listen, stopAll, type Stop } from '../listen';
import { contentOwnsDrag, isInField, needsResponderSystem, unclaimed } from '../row/eventOwner';
import { windowOf } from '../tree';

const START_EVENTS = ['PointerDown', 'MouseDown', 'TouchStart'];
const FOLLOW_UP_EVENTS = [
  'PointerUp',
  'PointerCancel',
  'MouseUp',
  'TouchMove',
  'TouchEnd',
  'TouchCancel',
];
const CLICK_EVENTS = ['Click', 'AuxClick', 'DoubleClick', 'ContextMenu'];

function listenersFor<Listener>(
  names: string[],
  listener: Listener,
  keyOf: (name: string) => string,
) {
  return Object.fromEntries(names.map((name) => [keyOf(name), listener]));
}

const domName = (name: string) => name.replace('Double', 'Dbl').toLowerCase();

/** A click on a link is let through, because client-side routers listen for it on an ancestor. */
const isLinkClick = (event: Event) =>
  event.type.endsWith('click') &&
  event.composedPath().some((node) => (node as Element).matches?.('a[href]'));

/** Ends an event for React alone, since `stopPropagation` would end it in the page too. */
function hideFromAncestors(event: SyntheticEvent): void {
  if (event.type === 'pointerdown') unclaimed.add(event.nativeEvent);
  if (!isLinkClick(event.nativeEvent)) event.isPropagationStopped = () => true;
}

/** For an element around the toasts. React passes a portal's events to the components above it. */
export const HIDES_FROM_ANCESTORS: DOMAttributes<Element> = /* @__PURE__ */ listenersFor(
  [...START_EVENTS, ...FOLLOW_UP_EVENTS, ...CLICK_EVENTS],
  hideFromAncestors,
  (name) => `on${name}`,
);

export function hideFromPage(layer: HTMLElement): Stop {
  /** The start of the last press, if that was on a toast. */
  let down: PointerEvent | undefined;
  /** The content may track its own drag on the document, so that drag's events are let through. */
  let isContentDrag = false;

  const hide = (event: Event) => event.stopPropagation();
  const hideIfInside = (event: Event, target: unknown) =>
    (target as Node | null)?.nodeType && layer.contains(target as Node) && hide(event);

  function hideUnlessNeeded(event: Event): void {
    if (event.type === 'pointerdown' || !needsResponderSystem(event)) hide(event);
  }

  function onLayerDown(event: PointerEvent): void {
    down = event;
    // The browser handles a drag in a field itself, so no listener on the document needs it.
    isContentDrag = contentOwnsDrag(event) && !isInField(event);
  }

  function onUp({ clientX: x, clientY: y }: PointerEvent): void {
    const hasMoved = down && Math.hypot(x - down.clientX, y - down.clientY) > TAP_SLOP_PT;
    isContentDrag ||= !!hasMoved && !layer.querySelector('[data-swiping]');
  }

  /** In a dialog, the layer can be inside the page's form, which a toast's controls would submit. */
  function preventSubmit(event: Event): void {
    const control = (event.target as Element).closest<HTMLInputElement>('button,input');
    const isEnter = (event as KeyboardEvent).key === 'Enter' && control?.matches('input');
    const submits =
      event.type === 'click' ? /submit|reset|image/.test(control?.type ?? '') : isEnter;
    if (submits && control?.form?.contains(layer)) event.preventDefault();
  }

  return stopAll(
    listen(layer, { click: preventSubmit, keydown: preventSubmit }),
    listen(windowOf(layer), { pointerdown: () => (down = undefined), pointerup: onUp }, true),
    listen(layer, { pointerdown: onLayerDown }, true),
    listen(layer, {
      ...listenersFor(START_EVENTS, hideUnlessNeeded, domName),
      // `down` is unset if the press began in the page, which then still gets the rest of it.
      ...listenersFor(
        FOLLOW_UP_EVENTS,
        (event: Event) => down && !isContentDrag && hideUnlessNeeded(event),
        domName,
      ),
      ...listenersFor(CLICK_EVENTS, (event: Event) => isLinkClick(event) || hide(event), domName),
      // A dialog's scroll lock cancels any wheel event outside it, so a tall toast would not scroll.
      wheel: hide,
      focusin: hide,
      focusout: hide,
    }),
    // Radix pulls back focus that leaves its dialog, from a listener on the document.
    listen(layer.ownerDocument.documentElement, {
      focusout: (event) => hideIfInside(event, event.relatedTarget),
    }),
    // react-native-web's Modal does the same while `focus` is being captured.
    listen(windowOf(layer), { focus: (event) => hideIfInside(event, event.target) }, true),
  );
}
