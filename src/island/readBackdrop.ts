// Works out whether a web page is dark or light at one point. A page cannot read its own pixels, so
// the background colours of the elements there are painted onto one pixel of a canvas, front to
// back, until that pixel is opaque.

export type Backdrop = 'dark' | 'light';

const PICTURE_SELECTOR = 'img, video, canvas, svg, iframe, object, embed';
/** From this alpha on, out of 255, what is further back makes little difference. */
const MIN_OPAQUE_ALPHA = 230;
/** Below this luma, out of 255, the black pill has a contrast of less than about 3:1. */
const MAX_DARK_LUMA = 90;

/** One background. An image or a gradient has no single colour. */
interface Fill {
  color: string | undefined;
  opacity: number;
}

/** Front to back, and through open shadow roots. */
function elementsAt(root: Document | ShadowRoot, x: number, y: number): Element[] {
  return root
    .elementsFromPoint(x, y)
    .filter((element) => element.getRootNode() === root && !element.closest('[data-melba-toaster]'))
    .flatMap((element) => [
      ...(element.shadowRoot ? elementsAt(element.shadowRoot, x, y) : []),
      element,
    ]);
}

function opacityOf(element: Element | null): number {
  return element ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement) : 1;
}

function fillOf(element: Element, x: number, y: number): Fill {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  // A point on a dialog's `::backdrop` is reported as the dialog.
  const isBeside = element.matches('dialog') && (x < left || x > right || y < top || y > bottom);
  const style = getComputedStyle(element, isBeside ? '::backdrop' : null);
  const isPicture = element.matches(PICTURE_SELECTOR) || style.backgroundImage !== 'none';
  return { color: isPicture ? undefined : style.backgroundColor, opacity: opacityOf(element) };
}

/** What the browser paints where the page paints nothing, which depends on its `color-scheme`. */
function blankFillOf(page: Document): Fill {
  const probe = page.documentElement.appendChild(page.createElement('span'));
  probe.style.cssText = 'display:none;color:Canvas';
  const { color } = getComputedStyle(probe);
  probe.remove();
  return { color, opacity: 1 };
}

function* fillsAt(page: Document, x: number, y: number): Generator<Fill> {
  // The backgrounds of these two fill the window, however small their boxes are.
  const roots: Element[] = [page.body, page.documentElement];
  const inner = elementsAt(page, x, y).filter((element) => !roots.includes(element));
  for (const element of [...inner, ...roots]) yield fillOf(element, x, y);
  yield blankFillOf(page);
}

/** It is `undefined` over an image or a gradient, and in a test DOM, which has no layout. */
export function readBackdrop(
  page: Document | undefined,
  x: number,
  y: number,
): Backdrop | undefined {
  if (!page?.elementsFromPoint) return;
  // A canvas blends translucent colours, and reads every syntax that CSS has, such as `oklch()`.
  const pixel = page.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return;
  pixel.globalCompositeOperation = 'destination-over';

  for (const { color, opacity } of fillsAt(page, x, y)) {
    if (opacity === 0) continue;
    if (!color) return;
    pixel.globalAlpha = opacity;
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixel.getImageData(0, 0, 1, 1).data;
    if (alpha < MIN_OPAQUE_ALPHA) continue;
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue < MAX_DARK_LUMA ? 'dark' : 'light';
  }
}
