import { useEffect, useRef, type DOMAttributes } from 'react';
import { listen, stopAll, type Stop } from '../listen';
import { TAP_SLOP_PT } from '../../core/layout/swipe';
import { isPlainClick } from './owners';

/** The same as React Native's. */
const DELAY_MS = 500;

/** Returns the props that make an element report a press that stays in one place. */
export function useLongPress(onLongPress: (() => void) | undefined): DOMAttributes<HTMLElement> {
  const cancel = useRef<Stop>(undefined);
  useEffect(() => () => cancel.current?.(), []);
  if (!onLongPress) return {};

  return {
    onPointerDown(down) {
      const element = down.currentTarget;
      cancel.current?.();
      if (down.button !== 0 || !isPlainClick(down)) return;
      const timer = setTimeout(() => {
        // The click that ends it is not a press. One from a keyboard has no `detail`.
        const hide = (click: MouseEvent) => click.detail && click.stopPropagation();
        const stop = listen(element, { click: hide }, true);
        element.addEventListener('pointerdown', stop, { capture: true, once: true });
        onLongPress();
      }, DELAY_MS);
      const end = () => cancel.current?.();
      const onMove = ({ clientX, clientY }: PointerEvent) =>
        Math.hypot(clientX - down.clientX, clientY - down.clientY) > TAP_SLOP_PT && end();
      cancel.current = stopAll(
        () => clearTimeout(timer),
        listen(
          element.ownerDocument,
          { pointermove: onMove, pointerup: end, pointercancel: end },
          true,
        ),
      );
    },
    // A finger that rests would bring up the browser's own menu.
    onContextMenu: (event) => event.button !== 2 && event.preventDefault(),
  };
}
