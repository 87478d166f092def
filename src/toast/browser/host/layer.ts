import { createSheet } from '../sheets';
import { rootOf } from '../tree';

export const NO_SIZE =
  'all:unset;display:block;position:fixed;top:0;left:0;z-index:2147483647;width:0;height:0;';

/** A dialog kit puts these on everything beside its dialog. */
export const HIDING_ATTRIBUTES = ['inert', 'aria-hidden'];

/**
 * An empty element of no size, which is the live region and holds the toasts. The popover that
 * lifts them is in its shadow root, out of reach of the page's rules for popovers and backdrops.
 */
export function createLayer(document: Document): HTMLElement {
  const layer = document.createElement('section');
  layer.dataset.melbaToaster = '';
  // React Aria hears presses and focus before anyone, and leaves alone only what has this mark.
  layer.dataset.reactAriaTopLayer = 'true';
  layer.setAttribute('aria-live', 'polite');
  // `scroll-margin` has no effect here. It is where the safe area can be read as numbers.
  layer.style.cssText =
    `${NO_SIZE}writing-mode:horizontal-tb;scroll-margin:env(safe-area-inset-top) env(safe-area-inset-right) ` +
    'env(safe-area-inset-bottom) env(safe-area-inset-left)';

  const popover = document.createElement('div');
  popover.popover = 'manual';
  popover.style.cssText = NO_SIZE;
  popover.append(document.createElement('slot'));
  // With every property at its initial value, this has the font size of the browser's settings.
  const fontProbe = document.createElement('span');
  fontProbe.style.cssText = 'all:initial;display:none';
  const shadow = layer.attachShadow({ mode: 'open' });
  shadow.append(popover, fontProbe);
  createSheet(shadow, '@media print{:host{display:none!important}}').attach();
  return layer;
}

export const popoverOf = (layer: HTMLElement): HTMLElement =>
  layer.shadowRoot!.querySelector('div')!;

/** With `toFront`, it also goes above whatever has entered the top layer since it was shown. */
export function showInTopLayer(layer: HTMLElement, toFront: boolean): void {
  if (!layer.isConnected) return;
  // Hiding a popover would take the focus out of it.
  if (toFront && !layer.contains(rootOf(layer).activeElement)) leaveTopLayer(layer);
  popoverOf(layer).togglePopover?.(true);
}

export function leaveTopLayer(layer: HTMLElement): void {
  if (layer.isConnected) popoverOf(layer).togglePopover?.(false);
}

/**
 * Sets the length that the stylesheet uses in place of `1rem`. Pages shrink the root font size to
 * make `1rem` 10 px, or tie it to the screen's width. So the root size counts only from the
 * browser's own size up to twice that, which is where a reader's preference lies.
 */
export function setTextSize(layer: HTMLElement): void {
  const own = parseFloat(getComputedStyle(layer.shadowRoot!.querySelector('span')!).fontSize) || 16;
  // Beyond twice the browser's size, the product is negative, and so the browser's size wins.
  const size = `max(${own}px, min(1rem, (${2 * own + 0.01}px - 1rem) * 10000))`;
  popoverOf(layer).style.setProperty('--_melba-rem', size);
}
