import { createContext, useInsertionEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Separate } from '../../react/Boundary';
import { useSettings, useSnapshot, useStore } from '../../react/useStore';
import { stopAll, type Stop } from '../listen';
import { watchDoubleClicks } from './doubleClicks';
import { watchFocus } from './focus';
import { watchHover } from './hover';
import { keepOnTop, type Container } from './keepOnTop';
import { createLayer, hideFromDialogs, raise, stayReachable } from './layer';

export const LayerContext = createContext<HTMLElement | undefined>(undefined);

const UNSEEN = { position: 'fixed', width: 1, height: 1, overflow: 'hidden', opacity: 0 } as const;

/** Invisible and silent. It keeps a test that looks for a toast's exact text from finding two. */
const WORD_JOINER = '\u2060';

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
  const delayed = useSnapshot(store, (snapshot) => snapshot.delayed);
  const hasToasts = Boolean(children);

  // These run before the rows' layout effects, which need the layer to be in the page.
  useInsertionEffect(
    () =>
      stopAll(
        stayReachable(layer),
        hideFromDialogs(layer),
        watchDoubleClicks(layer, store),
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
    <LayerContext.Provider value={layer}>
      <Separate>{children}</Separate>
      {delayed.map(({ id, text, urgent }) => (
        <div key={id} role={urgent ? 'alert' : undefined} style={UNSEEN}>
          {text + WORD_JOINER}
        </div>
      ))}
    </LayerContext.Provider>,
    layer,
  );
}
