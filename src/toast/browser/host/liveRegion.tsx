// A screen reader announces changes in a live region that it already knows, but not the text that a
// new region arrives with. A region that has just moved, as into a dialog, counts as new. So a
// toast that appears around that time gets `aria-hidden` for `SETTLE_MS`, and is then exposed as a
// change. It is visible on screen all along.
import type { ReactNode } from 'react';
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
  /** Exposes every withheld toast to screen readers now. */
  release: Stop;
}

/**
 * Some screen readers announce only inserted nodes, and miss the removal of `aria-hidden`. So each
 * text node is reinserted where it is. They stay the same nodes, so React can still update them.
 */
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
      // A page with no width is a test DOM. Nothing is hidden there, because Testing Library's role
      // queries would skip it.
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
      // Moving an alert makes the browser announce it again, so one already announced loses the
      // role.
      for (const alert of layer.querySelectorAll('[role=alert]')) {
        const isOld = (seen.get(alert)?.at ?? Infinity) <= exposedAt - SETTLE_MS;
        if (isOld) alert.setAttribute('role', 'group');
      }
    },
  };
}

const HIDDEN_STYLE = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  opacity: 0,
} as const;

/** Text for screen readers alone. */
export function VisuallyHidden({
  text,
  isUrgent,
}: {
  text: string;
  isUrgent?: boolean;
}): ReactNode {
  return (
    <div className="melba-unseen" role={isUrgent ? 'alert' : undefined} style={HIDDEN_STYLE}>
      {text}
    </div>
  );
}
