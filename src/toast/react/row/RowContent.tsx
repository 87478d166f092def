import { memo, Suspense, useMemo, type ReactNode } from 'react';
import type { Settings } from '../../core/input/settings';
import { toNode } from '../../core/input/text';
import { markSuspended, saveRenderedContent } from '../../core/state/hosts';
import type { Store } from '../../core/state/store';
import { closeRow } from '../../core/state/userActions';
import type { ToastState } from '../../core/types';
import { Boundary } from '../Boundary';
import { drawWith } from '../drawWith';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useSettings, useStore } from '../useStore';
import { FoldContext, RowContext } from './RowContext';

export const TEST_ID = 'melba-toast';

export function isCustom(toast: ToastState, settings: Settings): boolean {
  return toast.content !== undefined || settings.renderToast !== undefined;
}

interface RowRef {
  store: Store;
  rowId: number;
}

function Suspended({ store, rowId }: RowRef): null {
  useClientLayoutEffect(() => markSuspended(store, rowId), [store, rowId]);
  return null;
}

/** Content that throws closes its own toast, and content that suspends hides only that toast. */
export function Guard(props: RowRef & { version: unknown; children: ReactNode }): ReactNode {
  const { store, rowId, version, children } = props;
  return (
    <Boundary version={version} onError={() => closeRow(store, rowId, 'error')}>
      <Suspense fallback={<Suspended store={store} rowId={rowId} />}>{children}</Suspense>
    </Boundary>
  );
}

interface ContentProps {
  toast: ToastState;
  /** The renderer's card, which takes the styles that the app gave to that renderer. */
  drawCard(toast: ToastState): ReactNode;
  isFolded: boolean;
  titleId?: string;
}

function Content({ toast, drawCard, isFolded, titleId }: ContentProps): ReactNode {
  const store = useStore();
  const settings = useSettings(store);
  const { renderToast } = settings;
  const { content, id, type, isExiting, rowId } = toast;
  const custom = isCustom(toast, settings);
  const row = useMemo(() => ({ rowId, isCustom: custom, titleId }), [rowId, custom, titleId]);

  // While the element stays the same, folding the row does not call the app's function again.
  const drawn = useMemo(() => {
    if (content === undefined) return renderToast ? drawWith(renderToast, toast) : drawCard(toast);
    // Bare text has no surface to stand on, and on a phone it cannot be drawn outside a Text.
    const finish = (node: ReactNode) =>
      typeof node === 'string' ? drawCard({ ...toast, title: node }) : node;
    if (typeof content !== 'function') return finish(toNode(content));
    const dismiss = () => closeRow(store, rowId, 'dismiss');
    return drawWith(content, { id, type, isExiting, dismiss }, (result) => {
      const node = toNode(result);
      saveRenderedContent(store, rowId, node);
      return finish(node);
    });
  }, [store, toast, drawCard, renderToast, content, id, type, isExiting, rowId]);

  return (
    <RowContext.Provider value={row}>
      <FoldContext.Provider value={isFolded}>
        <Guard store={store} rowId={rowId} version={drawn}>
          {drawn}
        </Guard>
      </FoldContext.Provider>
    </RowContext.Provider>
  );
}

/** What a row shows: a card, the result of `renderToast`, or custom content. */
export const RowContent = /* @__PURE__ */ memo(Content);
