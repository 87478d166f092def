import { createContext, useInsertionEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useSettings, useStore } from '../../react/useStore';
import { stopAll, type Stop } from '../listen';
import { watchFocus } from './focus';
import { watchHover } from './hover';
import { keepOnTop, type Container } from './keepOnTop';
import { createLayer, hideFromDialogs, raise, stayReachable } from './layer';

export const LayerContext = createContext<HTMLElement | undefined>(undefined);

export interface OverlayProps {
  container?: Container;
  /** Adds what the toasts need in the place that their layer has come to. */
  onPlace?(layer: HTMLElement): Stop;
  /** Empty while there are no toasts. */
  children: ReactNode;
}

/** Draws its children above everything on the page. It must not be rendered on a server. */
export function TopLayer({ container, onPlace, children }: OverlayProps): ReactNode {
  const store = useStore();
  const { labels } = useSettings(store);
  const page = container?.ownerDocument ?? document;
  const layer = useMemo(() => createLayer(page), [page]);
  const hasToasts = Boolean(children);

  // These run before the rows' layout effects, which need the layer to be in the page.
  useInsertionEffect(
    () =>
      stopAll(
        stayReachable(layer),
        hideFromDialogs(layer),
        watchFocus(layer, store),
        watchHover(layer, store),
      ),
    [layer, store],
  );
  useInsertionEffect(() => keepOnTop(layer, container, onPlace), [layer, container, onPlace]);
  useInsertionEffect(() => {
    if (hasToasts) raise(layer);
  }, [layer, hasToasts]);

  useLayoutEffect(() => layer.setAttribute('aria-label', labels.region), [layer, labels.region]);

  return createPortal(
    <LayerContext.Provider value={layer}>{children}</LayerContext.Provider>,
    layer,
  );
}
