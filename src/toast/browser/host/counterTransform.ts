import type { Stop } from '../listen';
import { windowOf } from '../tree';
import { popoverOf } from './layer';

/**
 * For browsers without popovers (Safari before 17, Chrome before 114, Firefox before 125). There, a
 * cover with a transform holds even fixed elements within its own box, and clips them.
 *
 * So the element around the toasts gets the window's size and the opposite transform, and the cover
 * stops clipping. A cover that scrolls has to go on clipping, so there the toasts keep to the part
 * of it that is in view. Returns a way to undo this, or nothing if it was not needed.
 */
export function counterTransform(layer: HTMLElement, cover: Element): Stop | undefined {
  const frame = popoverOf(layer);
  if ('togglePopover' in (frame as object) || !cover.clientWidth) return;
  const { style } = cover as HTMLElement;
  const [frameCss, { overflowX, overflowY }] = [frame.style.cssText, style];
  const set = (css: string) => (frame.style.cssText = `${frameCss};pointer-events:none;${css}`);

  // While this clips the toasts, they cannot make the cover look as if it scrolled.
  set('width:100%;height:100%;overflow:hidden;transform:scale(1)');
  const box = frame.getBoundingClientRect();
  const [scaleX, scaleY] = [box.width / frame.offsetWidth, box.height / frame.offsetHeight];
  const { clientWidth: width } = layer.ownerDocument.documentElement;
  const { innerHeight: height } = windowOf(layer);
  const isHeld = Math.abs(box.width - width) + Math.abs(box.height - height) > 2;
  const scrolls = cover.scrollHeight > cover.clientHeight || cover.scrollWidth > cover.clientWidth;
  const keepsClipping = scrolls && /auto|scroll/.test(getComputedStyle(cover).overflow);

  if (!isHeld) {
    set('');
  } else if (keepsClipping) {
    set(`width:100%;height:100%;transform:translate(${cover.scrollLeft}px,${cover.scrollTop}px)`);
  } else {
    const opposite = `scale(${1 / scaleX},${1 / scaleY}) translate(${-box.x}px,${-box.y}px)`;
    set(`width:${width}px;height:${height}px;transform-origin:0 0;transform:${opposite}`);
    style.overflow = 'visible';
  }

  return () => {
    frame.style.cssText = frameCss;
    if (style.overflow === 'visible') Object.assign(style, { overflowX, overflowY });
    if (!style.cssText) cover.removeAttribute('style');
  };
}
