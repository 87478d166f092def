import { useEffect, useRef, type DOMAttributes } from 'react';
import { listen, stopAll, type Stop } from '../../browser/listen';
import { isPlainClick } from '../../browser/row/isPlainClick';
import { TAP_SLOP } from '../../core/layout/swipe';

/** The same as React Native's. */
const DELAY = 500;

/** Returns the props that make an element report a press that stays in one place. */
export function useLongPress(onLongPress: (() => void) | undefined): DOMAttributes<HTMLElement> {
  const cancel = useRef<Stop>(undefined);
  const hasFired = useRef(false);
  useEffect(() => () => cancel.current?.(), []);
  if (!onLongPress) return {};

  return {
    onPointerDown(down) {
      hasFired.current = false;
      cancel.current?.();
      if (down.button !== 0 || !isPlainClick(down)) return;
      const timer = setTimeout(() => {
        hasFired.current = true;
        onLongPress();
      }, DELAY);
      const end = () => cancel.current?.();
      const onMove = ({ clientX, clientY }: PointerEvent) =>
        Math.hypot(clientX - down.clientX, clientY - down.clientY) > TAP_SLOP && end();
      cancel.current = stopAll(
        () => clearTimeout(timer),
        listen(
          down.currentTarget.ownerDocument,
          { pointermove: onMove, pointerup: end, pointercancel: end },
          true,
        ),
      );
    },
    // The click that ends it is not a press. One from a keyboard has no `detail`.
    onClickCapture: (event) => hasFired.current && event.detail && event.stopPropagation(),
    // A finger that rests would bring up the browser's own menu.
    onContextMenu: (event) => event.button !== 2 && event.preventDefault(),
  };
}
