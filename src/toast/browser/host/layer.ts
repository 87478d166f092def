import { createSheet } from '../sheets';
import { rootOf } from '../tree';

export const NO_SIZE =
  'all:unset;display:block;position:fixed;top:0;left:0;z-index:2147483647;width:0;height:0;';

/** Dialog libraries set these attributes on every element outside their dialog. */
export const HIDING_ATTRIBUTES = ['inert', 'aria-hidden'];

/**
 * Creates the layer element: a `<section>` of no size that is the live region and holds the toasts.
 * A popover puts them in the browser's top layer. It is in the element's shadow root, so that the
 * page's CSS for popovers and backdrops does not apply to it.
 */
export function createLayer(document: Document): HTMLElement {
  const layer = document.createElement('section');
  layer.dataset.melbaToaster = '';
  // React Aria listens in the capture phase, so we cannot stop its listeners. With this attribute,
  // it does not treat a press or focus here as outside its dialog.
  layer.dataset.reactAriaTopLayer = 'true';
  layer.setAttribute('aria-live', 'polite');
  // `scroll-margin` has no effect here. It lets useViewport.ts read the safe area from the computed
  // style, since JavaScript cannot read `env()` directly.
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
  // CSS has no `if`, so this uses arithmetic. Above twice the browser's size the product is a large
  // negative number, and `max` picks the browser's size. Otherwise `min` picks `1rem`.
  const size = `max(${own}px, min(1rem, (${2 * own + 0.01}px - 1rem) * 10000))`;
  popoverOf(layer).style.setProperty('--_melba-rem', size);
}
