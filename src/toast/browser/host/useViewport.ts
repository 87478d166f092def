import { useContext, useLayoutEffect, useState } from 'react';
import type { Screen } from '../../core/layout/screen';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import { listen, stopAll } from '../listen';
import { windowOf } from '../tree';
import { LayerContext } from './TopLayer';

function readViewport(layer: HTMLElement | undefined): Screen {
  const style = layer?.isConnected ? getComputedStyle(layer) : undefined;
  const inset = (side: string) =>
    parseFloat(style?.getPropertyValue(`scroll-margin-${side}`) ?? '') || 0;
  const { innerHeight: height, visualViewport: visible } = layer ? windowOf(layer) : window;
  // Pinch zoom shrinks the visual viewport too, and that is no keyboard.
  const covered =
    visible && visible.scale <= 1.01 ? height - visible.height - visible.offsetTop : 0;
  return {
    top: inset('top'),
    bottom: inset('bottom'),
    left: inset('left'),
    right: inset('right'),
    height,
    keyboard: Math.max(Math.round(covered), 0),
  };
}

export function useViewport(): Screen {
  const layer = useContext(LayerContext);
  const [screen, setScreen] = useState(() => readViewport(layer));

  useLayoutEffect(() => {
    const read = () => setScreen((known) => keepIfShallowEqual(known, readViewport(layer)));
    read();
    const view = layer ? windowOf(layer) : window;
    return stopAll(
      listen(view, { resize: read }),
      listen(view.visualViewport, { resize: read, scroll: read }),
    );
  }, [layer]);

  return screen;
}
