import { useEffect, useRef } from 'react';
import { AT_REST, startDrag, type Point } from '../../core/layout/swipe';
import type { SwipeHandlers } from '../../react/row/useRow';
import { transitionOf } from '../easing';
import { listen, stopAll, type Stop } from '../listen';
import type { ElementRef } from '../motion';
import { windowOf } from '../tree';

/** A tap's click comes after its release, and a toast that gave way in between would miss it. */
const CLICK_DELAY_MS = 100;

const pointOf = ({ clientX: x, clientY: y }: PointerEvent): Point => ({ x, y });

/** A mouse that goes down on selectable text, or in a field, is there to select. */
function startsSelection({ pointerType, target, clientX: x, clientY: y }: PointerEvent): boolean {
  const element = target as HTMLElement;
  if (element.closest('input,textarea,select,[contenteditable]')) return true;
  // WebKit knows only the prefixed name.
  const { userSelect, webkitUserSelect } = getComputedStyle(element);
  if (pointerType !== 'mouse' || (userSelect ?? webkitUserSelect) === 'none') return false;
  return [...element.childNodes].some((node) => {
    const range = element.ownerDocument.createRange();
    range.selectNode(node);
    const boxes = node.nodeType === node.TEXT_NODE ? [...(range.getClientRects?.() ?? [])] : [];
    return boxes.some((box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom);
  });
}

function follow(element: HTMLElement, down: PointerEvent, current: () => SwipeHandlers): Stop {
  const drag = startDrag(pointOf(down), down.timeStamp);
  const isOurs = (event: PointerEvent) => event.pointerId === down.pointerId;
  let hasEnded = false;
  let clickTimer: ReturnType<typeof setTimeout> | undefined;

  function moveTo({ x, y }: Point, transition: string): void {
    Object.assign(element.style, { transition, translate: `${x}px ${y}px` });
  }

  function end(flight?: Point): void {
    if (hasEnded) return;
    hasEnded = true;
    const { spring, onSwipe, onHold } = current();
    stop();
    clearTimeout(clickTimer);
    if (spring || !flight) moveTo(flight ?? AT_REST, transitionOf('translate', spring));
    if (flight) onSwipe();
    onHold(false);
  }

  const view = windowOf(element);
  const stop = listen(
    view,
    {
      pointermove(event) {
        const offset = isOurs(event) && drag.move(pointOf(event), event.timeStamp, current());
        if (!offset) return;
        element.dataset.swiping = '';
        moveTo(offset, 'none');
      },
      pointerup(event) {
        if (!isOurs(event)) return;
        if (event.pointerType === 'mouse' || 'swiping' in element.dataset) {
          return end(drag.release(event.timeStamp, current()));
        }
        stop();
        clickTimer = setTimeout(end, CLICK_DELAY_MS);
      },
      pointercancel: (event) => isOurs(event) && end(),
      // A context menu or another window can take the release with it.
      contextmenu: ({ button }) => button > 0 && end(),
      blur: ({ target }) => target === view && end(),
      selectstart: (event) => event.preventDefault(),
    },
    true,
  );
  current().onHold(true);
  return () => end();
}

/** Lets a finger, pen or mouse drag the element away. */
export function useSwipe(handlers: SwipeHandlers): ElementRef {
  const ref = useRef<HTMLDivElement>(null);
  const latest = useRef(handlers);
  useEffect(() => {
    latest.current = handlers;
    if (ref.current) ref.current.style.touchAction = handlers.horizontalOnly ? 'pan-y' : 'none';
  });

  useEffect(() => {
    const element = ref.current!;
    let cancel: Stop | undefined;
    const stop = listen(
      element,
      {
        pointerdown(event) {
          if (event.button !== 0 || !event.isPrimary) return;
          cancel?.();
          delete element.dataset.swiping;
          if (!startsSelection(event)) cancel = follow(element, event, () => latest.current);
        },
        // The click that ends a drag is not a press. One from a keyboard has no `detail`.
        click: (event) => event.detail && 'swiping' in element.dataset && event.stopPropagation(),
      },
      true,
    );
    return stopAll(stop, () => cancel?.());
  }, []);

  return ref;
}
