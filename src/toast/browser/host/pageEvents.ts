// Keeps a press on a toast from the page, whose dialogs and menus would take it for a press outside
// and close. A listener in the capture phase runs before the toast's own, and cannot be stopped.
import type { DOMAttributes, SyntheticEvent } from 'react';
import { TAP_SLOP_PT } from '../../core/layout/swipe';
import { listen, stopAll, type Stop } from '../listen';
import { contentOwnsDrag, isInField, needsResponderSystem, unclaimed } from '../row/owners';
import { windowOf } from '../tree';

const STARTS = ['PointerDown', 'MouseDown', 'TouchStart'];
const FOLLOW_UPS = [
  'PointerUp',
  'PointerCancel',
  'MouseUp',
  'TouchMove',
  'TouchEnd',
  'TouchCancel',
];
const CLICKS = ['Click', 'AuxClick', 'DoubleClick', 'ContextMenu'];

function each<Listener>(names: string[], listener: Listener, keyOf: (name: string) => string) {
  return Object.fromEntries(names.map((name) => [keyOf(name), listener]));
}

const domName = (name: string) => name.replace('Double', 'Dbl').toLowerCase();

/** A router has to hear of a click on a link. */
const isLinkClick = (event: Event) =>
  event.type.endsWith('click') &&
  event.composedPath().some((node) => (node as Element).matches?.('a[href]'));

/** Ends an event for React alone, since `stopPropagation` would end it in the page too. */
function hideFromAncestors(event: SyntheticEvent): void {
  if (event.type === 'pointerdown') unclaimed.add(event.nativeEvent);
  if (!isLinkClick(event.nativeEvent)) event.isPropagationStopped = () => true;
}

/** For an element around the toasts. React passes a portal's events to the components above it. */
export const HIDES_FROM_ANCESTORS: DOMAttributes<Element> = /* @__PURE__ */ each(
  [...STARTS, ...FOLLOW_UPS, ...CLICKS],
  hideFromAncestors,
  (name) => `on${name}`,
);

export function hideFromPage(layer: HTMLElement): Stop {
  /** The start of the last press, if that was on a toast. */
  let down: PointerEvent | undefined;
  /** A drag that is not a swipe may be followed from the document, which then needs its end. */
  let isContentDrag = false;

  const hide = (event: Event) => event.stopPropagation();
  const hideIfInside = (event: Event, target: unknown) =>
    (target as Node | null)?.nodeType && layer.contains(target as Node) && hide(event);

  function hideUnlessNeeded(event: Event): void {
    if (event.type === 'pointerdown' || !needsResponderSystem(event)) hide(event);
  }

  function onLayerDown(event: PointerEvent): void {
    down = event;
    // The browser itself follows a drag in a field.
    isContentDrag = contentOwnsDrag(event) && !isInField(event);
  }

  function onUp({ clientX: x, clientY: y }: PointerEvent): void {
    const hasMoved = down && Math.hypot(x - down.clientX, y - down.clientY) > TAP_SLOP_PT;
    isContentDrag ||= !!hasMoved && !layer.querySelector('[data-swiping]');
  }

  /** In a dialog, the layer can be inside the page's form, which a toast's controls would submit. */
  function keepFromForm(event: Event): void {
    const control = (event.target as Element).closest<HTMLInputElement>('button,input');
    const isEnter = (event as KeyboardEvent).key === 'Enter' && control?.matches('input');
    const submits =
      event.type === 'click' ? /submit|reset|image/.test(control?.type ?? '') : isEnter;
    if (submits && control?.form?.contains(layer)) event.preventDefault();
  }

  return stopAll(
    listen(layer, { click: keepFromForm, keydown: keepFromForm }),
    listen(windowOf(layer), { pointerdown: () => (down = undefined), pointerup: onUp }, true),
    listen(layer, { pointerdown: onLayerDown }, true),
    listen(layer, {
      ...each(STARTS, hideUnlessNeeded, domName),
      // The end of a drag that began in the page is the page's.
      ...each(
        FOLLOW_UPS,
        (event: Event) => down && !isContentDrag && hideUnlessNeeded(event),
        domName,
      ),
      ...each(CLICKS, (event: Event) => isLinkClick(event) || hide(event), domName),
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
