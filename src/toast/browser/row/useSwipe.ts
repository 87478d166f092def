// Swipe to dismiss, with pointer events. Every pointer that is down on a toast holds it, which
// pauses its timer. The first pointer also drags it, unless the content handles that drag. The
// element's style is written directly, so a drag causes no render. The thresholds are in
// core/layout/swipe.ts.
import { useEffect, useRef } from 'react';
import { AT_REST, startDrag, type Point } from '../../core/layout/swipe';
import type { SwipeHandlers } from '../../react/row/useRow';
import { useClientLayoutEffect } from '../../react/useClientLayoutEffect';
import { useStore } from '../../react/useStore';
import { transitionOf } from '../easing';
import { listen, stopAll, type Stop } from '../listen';
import type { ElementRef } from '../motion';
import { windowOf } from '../tree';
import { contentOwnsDrag, startsSelection, unclaimed } from './eventOwner';

/**
 * A tap's `click` fires after its `pointerup`. If the hold ended at once, a waiting toast could
 * replace this one in between, and the click would be lost. So the hold lasts this much longer.
 */
const CLICK_DELAY_MS = 100;

const pointOf = ({ clientX: x, clientY: y }: PointerEvent): Point => ({ x, y });

/** Calls back when this pointer is released, with the event, or is lost, without one. */
function watchRelease(view: Window, down: PointerEvent, onEnd: (up?: PointerEvent) => void): Stop {
  const isSame = (event: PointerEvent) => event.pointerId === down.pointerId;
  return listen(
    view,
    {
      pointerup: (event) => isSame(event) && onEnd(event),
      pointercancel: (event) => isSame(event) && onEnd(),
      // No `pointerup` may come once a context menu opens or the window loses focus.
      contextmenu: ({ button }) => button > 0 && onEnd(),
      blur: ({ target }) => target === view && onEnd(),
    },
    true,
  );
}

/** Moves the element with one pointer. Returns a function that ends the drag. */
function trackDrag(element: HTMLElement, down: PointerEvent, current: () => SwipeHandlers) {
  const drag = startDrag(pointOf(down), down.timeStamp);
  // Content also claims a drag by stopping or cancelling the event that starts it.
  const isUnclaimed = () => unclaimed.has(down) && !down.defaultPrevented;

  function moveTo({ x, y }: Point, transition: string): void {
    Object.assign(element.style, { transition, translate: `${x}px ${y}px` });
  }

  function onMove(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId || !isUnclaimed()) return;
    const offset = drag.move(pointOf(event), event.timeStamp, current());
    if (!offset) return;
    // With the capture, a release beside the toast does not become a click on the page.
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
    element.dataset.swiping = '';
    moveTo(offset, 'none');
  }

  // The browser would otherwise select text, or drag a link, an image or an earlier selection.
  const cancel = (event: Event) => isUnclaimed() && event.preventDefault();
  const listeners = { pointermove: onMove, selectstart: cancel, dragstart: cancel };
  const stop = listen(windowOf(element), listeners, true);

  return (up?: PointerEvent) => {
    stop();
    const { spring, onSwipe } = current();
    const flight = up && drag.release(up.timeStamp, current());
    if (spring || !flight) moveTo(flight ?? AT_REST, transitionOf('translate', spring));
    if (flight) onSwipe();
  };
}

/** Lets a finger, pen or mouse drag the element away. Any pointer that is down on it holds the toast. */
export function useSwipe(handlers: SwipeHandlers): ElementRef {
  const store = useStore();
  const ref = useRef<HTMLDivElement>(null);
  const latest = useRef(handlers);
  // Both styles affect every descendant. Setting them in a layout effect puts them in the toast's
  // first style calculation, which saves a second one.
  useClientLayoutEffect(() => {
    latest.current = handlers;
    Object.assign(ref.current!.style, {
      touchAction: handlers.horizontalOnly ? 'pan-y' : 'none',
      // Over the title bar of an Electron app, a press would otherwise drag the window.
      webkitAppRegion: 'no-drag',
    });
  });

  useEffect(() => {
    const element = ref.current!;
    /** The pointers that are down, each with the way to end its press. */
    const presses = new Map<number, () => void>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const releaseHold = () => presses.size === 0 && latest.current.onHold(false);

    function onDown(down: PointerEvent): void {
      if (down.button !== 0) return;
      presses.get(down.pointerId)?.();
      if (presses.size === 0) delete element.dataset.swiping;
      const mayDrag = presses.size === 0 && !contentOwnsDrag(down) && !startsSelection(down);
      const endDrag = mayDrag ? trackDrag(element, down, () => latest.current) : undefined;
      const stop = watchRelease(windowOf(element), down, end);

      function end(up?: PointerEvent): void {
        stop();
        presses.delete(down.pointerId);
        endDrag?.(up);
        clearTimeout(timer);
        const isToastWaiting = up && store.state.records.some(({ status }) => status === 'new');
        if (isToastWaiting) timer = setTimeout(releaseHold, CLICK_DELAY_MS);
        else releaseHold();
      }

      presses.set(down.pointerId, end);
      latest.current.onHold(true);
    }

    // The release of a drag fires a click, which must not count as a press. A click from a keyboard
    // has a `detail` of 0, and is let through.
    function onClick(event: MouseEvent): void {
      if (!event.detail || !('swiping' in element.dataset)) return;
      event.preventDefault();
      event.stopPropagation();
    }

    return stopAll(listen(element, { pointerdown: onDown, click: onClick }, true), () => {
      presses.forEach((end) => end());
      clearTimeout(timer);
      releaseHold();
    });
  }, [store]);

  return ref;
}
