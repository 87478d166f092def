/* global document, innerHeight, innerWidth, requestAnimationFrame, showToast, getComputedStyle, NodeFilter */
// These run in the page, so they can use nothing outside their own bodies.

/** Shows "Toast 1" and so on, `gap` ms apart or else in one tick, and resolves after the next frame. */
export async function fireToasts({ count, gap, duration, first = 1 }) {
  const waitUntil = (time) => new Promise((done) => setTimeout(done, time - performance.now()));
  const start = performance.now();
  // Leave the debugger's task, whose script Chromium does not count as script.
  await waitUntil(start);
  for (let index = 0; index < count; index++) {
    if (gap) await waitUntil(start + index * gap);
    showToast(`Toast ${first + index}`, duration);
  }
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

/** Whether an element with this text lies in the viewport and is opaque enough to read. */
export function isDrawn(text) {
  const opacityOf = (element) =>
    element ? getComputedStyle(element).opacity * opacityOf(element.parentElement) : 1;
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement: element } = walker.currentNode;
    if (data !== text) continue;
    const { top, bottom, left, right, height } = element.getBoundingClientRect();
    const isInside = top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
    // A live region holds the same text in a box of one pixel.
    const isShown = height > 8 && element.checkVisibility({ visibilityProperty: true });
    if (isInside && isShown && opacityOf(element) > 0.9) return true;
  }
  return false;
}
