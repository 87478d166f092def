import { useEffect, useRef, type DOMAttributes } from 'react';
import { listen, stopAll, type Stop } from '../listen';
import { TAP_SLOP_PT } from '../../core/layout/swipe';
import { isPlainClick } from './eventOwner';

/** The same as React Native's. */
const LONG_PRESS_MS = 500;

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
        // The release fires a click, which must not also count as a press. A click from a keyboard
        // has a `detail` of 0, and is let through.
        const hide = (click: MouseEvent) => click.detail && click.stopPropagation();
        const stop = listen(element, { click: hide }, true);
        element.addEventListener('pointerdown', stop, { capture: true, once: true });
        onLongPress();
      }, LONG_PRESS_MS);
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
    // A long touch would also open the browser's context menu. A right click still does.
    onContextMenu: (event) => event.button !== 2 && event.preventDefault(),
  };
}
