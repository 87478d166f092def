// The toasts' place in a page. While there are none it is one empty live region, with no observer,
// listener or stylesheet. All that touches the page starts and stops with `<Guest>`.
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
import { Unseen } from '../Unseen';
import type { Container } from './covers';
import { watchDoubleClicks } from './doubleClicks';
import { watchFocus } from './focus';
import { watchHover } from './hover';
import { keepOnTop, type Keeper } from './keepOnTop';
import { createLiveRegion, type LiveRegion } from './liveRegion';
import { hideFromPage, HIDES_FROM_ANCESTORS } from './pageEvents';
import { watchTranslators } from './translators';

export const LayerContext = createContext<HTMLElement | undefined>(undefined);

/** Invisible and silent. It keeps a test that looks for a toast's exact text from finding two. */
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

interface GuestProps extends Omit<TopLayerProps, 'children'> {
  region: LiveRegion;
}

/** It comes before the rows, so that the layer is in place when their layout effects run. */
function Guest({ layer, region, container, css, nonce }: GuestProps): null {
  const store = useStore();
  const rows = useSnapshot(store, ({ view }) => view.rows);
  // An outcome in the row of a loading toast counts as a new toast.
  const toasts = rows
    .flatMap(({ rowId, type, isExiting }) => (isExiting ? [] : rowId + type))
    .join();
  const keeper = useRef<Keeper>(undefined);

  // At the first toast there is no keeper yet, and the next effect makes the same check.
  useLayoutEffect(() => keeper.current?.onNewToast(), [toasts]);
  useLayoutEffect(() => {
    const styles = css === undefined ? undefined : { css, nonce };
    keeper.current = keepOnTop({ layer, container, styles, onExposed: region.onExposed });
    return stopAll(
      watchDoubleClicks(layer, store),
      watchFocus(layer, store),
      watchHover(layer, store),
      watchTranslators(layer),
      hideFromPage(layer),
      listen(layer, { focusin: region.release }),
      keeper.current.stop,
      region.release,
      () => (keeper.current = undefined),
    );
  }, [layer, region, store, container, css, nonce]);
  useLayoutEffect(() => region.onRender(), [region, rows]);

  return null;
}

/** Draws its children above everything on the page. It must not be rendered on a server. */
export function TopLayer({ children, ...props }: TopLayerProps): ReactNode {
  const { layer, container } = props;
  const store = useStore();
  const { labels } = useSettings(store);
  const delayed = useSnapshot(store, (snapshot) => snapshot.delayed);
  const region = useMemo(() => createLiveRegion(layer), [layer]);

  useInsertionEffect(() => {
    const home = container ?? layer.ownerDocument.body;
    ((home as Element | null)?.shadowRoot ?? home)?.append(layer);
    return () => layer.remove();
  }, [layer, container]);
  useLayoutEffect(() => layer.setAttribute('aria-label', labels.region), [layer, labels.region]);

  const content = (children || delayed.length > 0) && (
    <div style={NO_BOX} {...HIDES_FROM_ANCESTORS}>
      <Guest region={region} {...props} />
      {children}
      {delayed.map(({ id, text, urgent }) => (
        <Unseen key={id} text={text + WORD_JOINER} isUrgent={urgent} />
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
