import {
  createContext,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { useSettings, useStore } from '../../react/useStore';
import { stopAll } from '../listen';
import { watchFocus } from './focus';
import { watchHover } from './hover';
import { createLayer, hideFromDialogs, keepOnTop, raise } from './layer';

export const LayerContext = createContext<HTMLElement | undefined>(undefined);

export interface OverlayProps {
  /** Empty while there are no toasts. */
  children: ReactNode;
}

/** Draws its children above everything on the page. It must not be rendered on a server. */
export function TopLayer({ children }: OverlayProps): ReactNode {
  const store = useStore();
  const { labels } = useSettings(store);
  const [layer] = useState(createLayer);
  const hasToasts = Boolean(children);

  // These run before the rows' layout effects, which need the layer to be in the page.
  useInsertionEffect(() => stopAll(keepOnTop(layer), hideFromDialogs(layer)), [layer]);
  useInsertionEffect(() => {
    if (hasToasts) raise(layer);
  }, [layer, hasToasts]);

  useLayoutEffect(() => layer.setAttribute('aria-label', labels.region), [layer, labels.region]);
  useInsertionEffect(
    () => stopAll(watchFocus(layer, store), watchHover(layer, store)),
    [layer, store],
  );

  return createPortal(
    <LayerContext.Provider value={layer}>{children}</LayerContext.Provider>,
    layer,
  );
}
