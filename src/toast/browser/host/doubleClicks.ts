import type { Store } from '../../core/state/store';
import { beginTap, endTap } from '../../core/state/userActions';
import { listen, type Stop } from '../listen';
import { closestToast } from '../row/findRow';

/**
 * If the first click of a double click closes a toast, the second can land on the toast that takes
 * its place. This cancels that second click.
 */
export function watchDoubleClicks(layer: Element, store: Store): Stop {
  let downAt: number | undefined;

  function onClick(event: MouseEvent): void {
    const { target, detail, clientX: x, clientY: y, timeStamp } = event;
    const toast = closestToast(layer, store, target);
    const startedAt = downAt ?? timeStamp;
    downAt = undefined;
    // A click that comes from a key or a screen reader has a `detail` of 0.
    if (!toast || detail === 0) return;
    if (beginTap(store, toast.rowId, { x, y }, startedAt)) return endTap(store, timeStamp);
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  return listen(
    layer,
    { pointerdown: (event) => (downAt = event.timeStamp), click: onClick },
    true,
  );
}
