import { useContext, useLayoutEffect, useState } from 'react';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import type { Screen } from '../../core/layout/screen';
import { listen, oncePerFrame, stopAll } from '../listen';
import { windowOf } from '../tree';
import { LayerContext } from './TopLayer';

/** Fixed elements keep to the layout viewport, of which a keyboard or a zoom leaves only a part in view. */
function readViewport(layer: HTMLElement | undefined): Screen {
  const style = layer?.isConnected ? getComputedStyle(layer) : undefined;
  const inset = (side: string, outOfView = 0) =>
    (parseFloat(style?.getPropertyValue(`scroll-margin-${side}`) ?? '') || 0) +
    Math.max(Math.round(outOfView), 0);
  const { innerHeight, visualViewport: visible, document } = layer ? windowOf(layer) : window;
  const [top, left] = [visible?.offsetTop ?? 0, visible?.offsetLeft ?? 0];
  // Under a zoom, Safari gives the visible height as `innerHeight`.
  const page = visible && visible.scale > 1.01 ? document.documentElement : undefined;
  const height = page?.clientHeight ?? innerHeight;
  return {
    top: inset('top', top),
    bottom: inset('bottom'),
    left: inset('left', left),
    right: inset('right', page && page.clientWidth - left - visible!.width),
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
