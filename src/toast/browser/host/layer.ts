import { addSheet } from '../addSheet';
import { listen, stopAll, type Stop } from '../listen';
import { rootOf, windowOf } from '../tree';

const NO_SIZE =
  'all:unset;display:block;position:fixed;top:0;left:0;z-index:2147483647;width:0;height:0;';

/**
 * An empty element of no size, which is the live region and holds the toasts. The popover that
 * lifts them is in its shadow root, out of reach of the page's rules for popovers and backdrops.
 */
export function createLayer(document: Document): HTMLElement {
  const layer = document.createElement('section');
  layer.dataset.melbaToaster = '';
  layer.setAttribute('aria-live', 'polite');
  // `scroll-margin` has no effect here. It is where the safe area can be read as numbers.
  layer.style.cssText =
    `${NO_SIZE}scroll-margin:env(safe-area-inset-top) env(safe-area-inset-right) ` +
    'env(safe-area-inset-bottom) env(safe-area-inset-left)';

  const popover = document.createElement('div');
  popover.popover = 'manual';
  popover.style.cssText = NO_SIZE;
  popover.append(document.createElement('slot'));
  const shadow = layer.attachShadow({ mode: 'open' });
  shadow.append(popover);
  addSheet(shadow, '@media print{:host{display:none!important}}');
  return layer;
}

/** Puts the layer above whatever else has entered the top layer since. */
export function raise(layer: HTMLElement): void {
  if (!layer.isConnected || layer.contains(rootOf(layer).activeElement)) return;
  const popover = layer.shadowRoot?.querySelector('div');
  popover?.togglePopover?.(false);
  popover?.togglePopover?.(true);
}

/** A dialog hides all that is beside it, or makes it inert. The layer takes no part in that. */
export function stayReachable(layer: HTMLElement): Stop {
  const attributeFilter = ['inert', 'aria-hidden'];
  const observer = new MutationObserver(() =>
    attributeFilter.forEach((name) => layer.removeAttribute(name)),
  );
  observer.observe(layer, { attributeFilter });
  // React Aria hears presses and focus before anyone, and leaves alone only what has this mark.
  layer.dataset.reactAriaTopLayer = 'true';
  return () => observer.disconnect();
}

/** Hides the toasts' events from dialogs that close on an outside press, or that trap focus. */
export function hideFromDialogs(layer: HTMLElement): Stop {
  const hide = (event: Event) => event.stopPropagation();
  const hideIfInside = (event: Event, target: unknown) =>
    (target as Node | null)?.nodeType && layer.contains(target as Node) && hide(event);
  // A router has to hear of a link.
  const isOnLink = (event: Event) =>
    event.composedPath().some((node) => (node as Element).matches?.('a[href]'));

  return stopAll(
    listen(layer, {
      pointerdown: hide,
      focusin: hide,
      focusout: hide,
      click: (event) => isOnLink(event) || hide(event),
    }),
    // Radix pulls back focus that leaves its dialog, from a listener on the document.
    listen(layer.ownerDocument.documentElement, {
      focusout: (event) => hideIfInside(event, event.relatedTarget),
    }),
    // react-native-web's Modal does the same while `focus` is being captured.
    listen(windowOf(layer), { focus: (event) => hideIfInside(event, event.target) }, true),
  );
}
