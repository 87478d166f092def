import type { Store } from '../../core/state/store';
import { hold, release } from '../../core/state/userActions';
import type { ToastPosition } from '../../core/types';
import { listen, oncePerFrame, stopAll, type Stop } from '../listen';
import { rowElement, closestToast } from '../row/findRow';
import { windowOf } from '../tree';

/**
 * Holds a stack while a mouse is over it. Only a real move starts a hold, so a toast that appears
 * under a resting mouse still closes. The hold lasts while the mouse is within the stack's bounds,
 * so it survives the gaps between cards and needs no event from a card that has been removed.
 */
export function watchHover(layer: Element, store: Store): Stop {
  let mouse: PointerEvent | undefined;

  function isWithin(position: ToastPosition): boolean {
    if (!mouse) return false;
    const { clientX: x, clientY: y } = mouse;
    const boxes = store
      .getSnapshot()
      .view.rows.filter((toast) => toast.position === position)
      .map((toast) => rowElement(layer, toast.rowId)?.getBoundingClientRect())
      .filter((box) => box && x >= box.left && x <= box.right);
    return boxes.some((box) => y >= box!.top) && boxes.some((box) => y <= box!.bottom);
  }

  const findHover = () => store.state.holds.find(({ cause }) => cause === 'hover');

  function releaseIfOutside(): void {
    const held = findHover();
    if (held && !isWithin(held.position)) release(store, 'hover');
  }

  // Measuring forces a layout, so the checks that no pointer event causes run once a frame.
  const nextFrame = oncePerFrame(windowOf(layer), releaseIfOutside);
  const checkSoon = () => findHover() && nextFrame.request();

  function onPointer(event: PointerEvent): void {
    const hasLeftPage = event.type === 'pointerout' && !event.relatedTarget;
    mouse = event.pointerType === 'mouse' && !hasLeftPage ? event : undefined;
    releaseIfOutside();
  }

  function onMoveWithin({ target }: Event): void {
    const toast = mouse && closestToast(layer, store, target);
    if (toast) hold(store, 'hover', toast.rowId);
  }

  return stopAll(
    listen(
      windowOf(layer),
      { pointermove: onPointer, pointerout: onPointer, pointerdown: onPointer },
      true,
    ),
    listen(layer, { pointermove: onMoveWithin }, true),
    // A stack can also move out from under a resting mouse.
    listen(layer, { transitionend: checkSoon }),
    store.watch(checkSoon),
    nextFrame.cancel,
  );
}
