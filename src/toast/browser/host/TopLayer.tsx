// Renders the toasts into the layer element (layer.ts) through a portal. While there are no toasts,
// that element is an empty live region, with no observer, listener or stylesheet. Those all start
// when `<PageEffects>` mounts with the first toast, and stop when it unmounts.
import {
  createContext,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { Isolated } from '../../react/Boundary';
import { useSettings, useSnapshot, useStore } from '../../react/useStore';
import { listen, stopAll } from '../listen';
import type { Container } from './modals';
import { watchDoubleClicks } from './doubleClicks';
import { watchFocus } from './focus';
import { watchHover } from './hover';
import { keepOnTop, type OnTopHandle } from './keepOnTop';
import { createLiveRegion, VisuallyHidden, type LiveRegion } from './liveRegion';
import { hideFromPage, HIDES_FROM_ANCESTORS } from './pageEvents';
import { watchTranslators } from './translators';

export const LayerContext = createContext<HTMLElement | undefined>(undefined);

/**
 * An invisible, unspoken character. It is added to a delayed announcement, so that an app's test
 * that looks for a toast's exact text finds one match and not two.
 */
const WORD_JOINER = '\u2060';

const NO_BOX = { display: 'contents' };

interface TopLayerProps {
  /** From `createLayer`, in the container's document. */
  layer: HTMLElement;
  container?: Container;
  /** The stylesheet that the toasts need, and the nonce for it. */
  css?: string;
  nonce?: string;
  /** Empty while there are no toasts. */
  children: ReactNode;
}

interface PageEffectsProps extends Omit<TopLayerProps, 'children'> {
  region: LiveRegion;
}

/** It comes before the rows, so that the layer is in place when their layout effects run. */
function PageEffects({ layer, region, container, css, nonce }: PageEffectsProps): null {
  const store = useStore();
  const rows = useSnapshot(store, ({ view }) => view.rows);
  // The type is part of the key, so a loading toast that turns into its result counts as new.
  const toastsKey = rows
    .flatMap(({ rowId, type, isExiting }) => (isExiting ? [] : rowId + type))
    .join();
  const onTop = useRef<OnTopHandle>(undefined);

  // For the first toast the ref is still empty. `keepOnTop`, in the next effect, checks instead.
  useLayoutEffect(() => onTop.current?.onRowsChanged(), [toastsKey]);
  useLayoutEffect(() => {
    const styles = css === undefined ? undefined : { css, nonce };
    onTop.current = keepOnTop({ layer, container, styles, onExposed: region.onExposed });
    return stopAll(
      watchDoubleClicks(layer, store),
      watchFocus(layer, store),
      watchHover(layer, store),
      watchTranslators(layer),
      hideFromPage(layer),
      listen(layer, { focusin: region.release }),
      onTop.current.stop,
      region.release,
      () => (onTop.current = undefined),
    );
  }, [layer, region, store, container, css, nonce]);
  useLayoutEffect(() => region.onRender(), [region, rows]);

  return null;
}

/** Renders its children above everything on the page. It must not be rendered on a server. */
export function TopLayer({ children, ...props }: TopLayerProps): ReactNode {
  const { layer, container } = props;
  const store = useStore();
  const { labels } = useSettings(store);
  const delayed = useSnapshot(store, (snapshot) => snapshot.delayed);
  const region = useMemo(() => createLiveRegion(layer), [layer]);

  useInsertionEffect(() => {
    const mountPoint = container ?? layer.ownerDocument.body;
    ((mountPoint as Element | null)?.shadowRoot ?? mountPoint)?.append(layer);
    return () => layer.remove();
  }, [layer, container]);
  useLayoutEffect(() => layer.setAttribute('aria-label', labels.region), [layer, labels.region]);

  const content = (children || delayed.length > 0) && (
    <div style={NO_BOX} {...HIDES_FROM_ANCESTORS}>
      <PageEffects region={region} {...props} />
      {children}
      {delayed.map(({ id, text, urgent }) => (
        <VisuallyHidden key={id} text={text + WORD_JOINER} isUrgent={urgent} />
      ))}
    </div>
  );

  return createPortal(
    <LayerContext.Provider value={layer}>
      <Isolated>{content}</Isolated>
    </LayerContext.Provider>,
    layer,
  );
}
