import type { Stop } from '../listen';
import { windowOf } from '../tree';
import { popoverOf } from './layer';

/**
 * A fallback for browsers without popovers (Safari before 17, Chrome before 114, Firefox before
 * 125). There, a modal with a transform becomes the containing block of the fixed toasts inside it,
 * so they are positioned against the modal and clipped by it.
 *
 * To cancel that, the element around the toasts gets the window's size and the inverse transform,
 * and the modal gets `overflow: visible`. A modal that scrolls has to keep clipping, so there the
 * toasts stay within its visible part. Returns a function that undoes this, or nothing if it was
 * not needed.
 */
export function counterTransform(layer: HTMLElement, modal: Element): Stop | undefined {
  const frame = popoverOf(layer);
  if ('togglePopover' in (frame as object) || !modal.clientWidth) return;
  const { style } = modal as HTMLElement;
  const [frameCss, { overflowX, overflowY }] = [frame.style.cssText, style];
  const set = (css: string) => (frame.style.cssText = `${frameCss};pointer-events:none;${css}`);

  // This fills the containing block, so that it can be measured. It also clips the toasts, or their
  // overflow would make the modal look scrollable.
  set('width:100%;height:100%;overflow:hidden;transform:scale(1)');
  const box = frame.getBoundingClientRect();
  const [scaleX, scaleY] = [box.width / frame.offsetWidth, box.height / frame.offsetHeight];
  const { clientWidth: width } = layer.ownerDocument.documentElement;
  const { innerHeight: height } = windowOf(layer);
  const isContained = Math.abs(box.width - width) + Math.abs(box.height - height) > 2;
  const scrolls = modal.scrollHeight > modal.clientHeight || modal.scrollWidth > modal.clientWidth;
  const keepsClipping = scrolls && /auto|scroll/.test(getComputedStyle(modal).overflow);

  if (!isContained) {
    set('');
  } else if (keepsClipping) {
    set(`width:100%;height:100%;transform:translate(${modal.scrollLeft}px,${modal.scrollTop}px)`);
  } else {
    const inverse = `scale(${1 / scaleX},${1 / scaleY}) translate(${-box.x}px,${-box.y}px)`;
    set(`width:${width}px;height:${height}px;transform-origin:0 0;transform:${inverse}`);
    style.overflow = 'visible';
  }

  return () => {
    frame.style.cssText = frameCss;
    if (style.overflow === 'visible') Object.assign(style, { overflowX, overflowY });
    if (!style.cssText) modal.removeAttribute('style');
  };
}
