import { useContext, useLayoutEffect, useState } from 'react';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import type { Screen } from '../../core/layout/screen';
import { listen, oncePerFrame, stopAll } from '../listen';
import { windowOf } from '../tree';
import { LayerContext } from './TopLayer';

const MAX_SCROLLBAR_WIDTH_PX = 24;

/**
 * Fixed elements are positioned in the layout viewport, but a keyboard or a pinch zoom leaves only
 * part of that visible. The hidden parts are added to the insets, or reported as the keyboard.
 */
function readViewport(layer: HTMLElement | undefined): Screen {
  const style = layer?.isConnected ? getComputedStyle(layer) : undefined;
  const inset = (side: string, outOfView = 0) =>
    (parseFloat(style?.getPropertyValue(`scroll-margin-${side}`) ?? '') || 0) +
    Math.max(Math.round(outOfView), 0);
  const {
    innerWidth,
    innerHeight,
    visualViewport: visible,
    document,
  } = layer ? windowOf(layer) : window;
  const [top, left] = [visible?.offsetTop ?? 0, visible?.offsetLeft ?? 0];
  // Under a zoom, Safari gives the visible size as `innerWidth` and `innerHeight`.
  const page = visible && visible.scale > 1.01 ? document.documentElement : undefined;
  const height = Math.max(innerHeight, page?.clientHeight ?? 0);
  // On a phone, content that is too wide also widens the layout viewport.
  const right = visible ? Math.max(innerWidth, page?.clientWidth ?? 0) - left - visible.width : 0;
  return {
    top: inset('top', top),
    bottom: inset('bottom'),
    left: inset('left', left),
    right: inset('right', right > MAX_SCROLLBAR_WIDTH_PX ? right : 0),
    height,
    keyboard: visible ? Math.max(Math.round(height - top - visible.height), 0) : 0,
  };
}

export function useViewport(): Screen {
  const layer = useContext(LayerContext);
  const [screen, setScreen] = useState(() => readViewport(layer));

  useLayoutEffect(() => {
    const read = () => setScreen((known) => keepIfShallowEqual(known, readViewport(layer)));
    read();
    const view = layer ? windowOf(layer) : window;
    const { request, cancel } = oncePerFrame(view, read);
    return stopAll(
      listen(view, { resize: request }),
      listen(view.visualViewport, { resize: request, scroll: request }),
      cancel,
    );
  }, [layer]);

  return screen;
}
