// A screen reader reads the changes in a live region that it already knows of, and not the text that
// a region arrives with. So text that comes just as the layer has moved, as into a dialog, is kept
// from screen readers until they have seen the region in its new place. It is on screen at once.
import { systemClock } from '../../core/state/clock';
import type { Stop } from '../listen';
import { rootOf } from '../tree';

/** Browsers send their changes to screen readers in batches, up to about 150 ms apart. */
const SETTLE_MS = 200;

const ANNOUNCED = '[data-melba-row],.melba-unseen';

export interface LiveRegion {
  /** The layer has moved, or is no longer hidden. */
  onExposed(): void;
  /** The toasts have changed. */
  onRender(): void;
  /** Lets screen readers have whatever is being kept from them. */
  release: Stop;
}

/** Some screen readers go by insertions alone. React keeps these nodes, so it does not mind. */
function reinsertText(parent: Node): void {
  for (const node of [...parent.childNodes]) {
    if (node.nodeType === node.TEXT_NODE) parent.insertBefore(node, node.nextSibling);
    else reinsertText(node);
  }
}

export function createLiveRegion(layer: HTMLElement): LiveRegion {
  const seen = new WeakMap<Element, { text: string | null; at: number }>();
  const withheld = new Set<Element>();
  let exposedAt = -Infinity;
  let cancelTimer: Stop | undefined;

  function release(): void {
    cancelTimer?.();
    for (const element of withheld) {
      element.removeAttribute('aria-hidden');
      if (!element.contains(rootOf(layer).activeElement)) reinsertText(element);
    }
    withheld.clear();
  }

  function onRender(): void {
    const now = systemClock.now();
    for (const element of layer.querySelectorAll(ANNOUNCED)) {
      const text = element.textContent;
      if (seen.get(element)?.text !== text) seen.set(element, { text, at: now });
      const isEarly = now - exposedAt < SETTLE_MS && seen.get(element)!.at > exposedAt - SETTLE_MS;
      // A test DOM has no size and no screen reader, and its queries skip what is hidden.
      if (!isEarly || !layer.ownerDocument.documentElement.clientWidth) continue;
      if (element.contains(rootOf(layer).activeElement)) continue;
      element.setAttribute('aria-hidden', 'true');
      withheld.add(element);
      cancelTimer?.();
      cancelTimer = systemClock.after(exposedAt + SETTLE_MS - now, release);
    }
  }

  return {
    onRender,
    release,
    onExposed() {
      exposedAt = systemClock.now();
      onRender();
      // A browser announces an alert again wherever it is inserted.
      for (const alert of layer.querySelectorAll('[role=alert]')) {
        const isOld = (seen.get(alert)?.at ?? Infinity) <= exposedAt - SETTLE_MS;
        if (isOld) alert.setAttribute('role', 'group');
      }
    },
  };
}
