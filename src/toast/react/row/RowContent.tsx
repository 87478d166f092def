import { memo, Suspense, useContext, useMemo, type ReactNode } from 'react';
import type { Settings } from '../../core/input/settings';
import { toNode } from '../../core/input/text';
import { markSuspended, saveRenderedContent } from '../../core/state/hosts';
import type { Store } from '../../core/state/store';
import { closeRow } from '../../core/state/userActions';
import type { ToastState } from '../../core/types';
import { Boundary } from '../Boundary';
import { renderWith } from '../renderWith';
import { headlessStoreOf } from '../host/useHeadlessHost';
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
function ContentBoundary(props: RowRef & { version: unknown; children: ReactNode }): ReactNode {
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
  renderCard(toast: ToastState): ReactNode;
  isFolded: boolean;
  titleId?: string;
}

function Content({ toast, renderCard, isFolded, titleId }: ContentProps): ReactNode {
  const store = useStore();
  const settings = useSettings(store);
  const { renderToast } = settings;
  const { content, id, type, isExiting, rowId } = toast;
  const custom = isCustom(toast, settings);
  const row = useMemo(() => ({ rowId, isCustom: custom, titleId }), [rowId, custom, titleId]);

  // While the element stays the same, folding the row does not call the app's function again.
  const rendered = useMemo(() => {
    if (content === undefined)
      return renderToast ? renderWith(renderToast, toast) : renderCard(toast);
    // A string is put in a card, since alone it has no background, and on a phone it would throw
    // outside a `Text`.
    const finish = (node: ReactNode) =>
      typeof node === 'string' ? renderCard({ ...toast, title: node }) : node;
    if (typeof content !== 'function') return finish(toNode(content));
    const dismiss = () => closeRow(store, rowId, 'dismiss');
    return renderWith(content, { id, type, isExiting, dismiss }, (result) => {
      const node = toNode(result);
      saveRenderedContent(store, rowId, node);
      return finish(node);
    });
  }, [store, toast, renderCard, renderToast, content, id, type, isExiting, rowId]);

  return (
    <RowContext.Provider value={row}>
      <FoldContext.Provider value={isFolded}>
        <ContentBoundary store={store} rowId={rowId} version={rendered}>
          {rendered}
        </ContentBoundary>
      </FoldContext.Provider>
    </RowContext.Provider>
  );
}

/** What a row shows: a card, the result of `renderToast`, or custom content. */
export const RowContent = /* @__PURE__ */ memo(Content);

/** A headless host renders a card with no row around it, so this adds the row's boundary. */
export function CardBoundary({
  rowId,
  children,
}: {
  rowId?: number;
  children: ReactNode;
}): ReactNode {
  const nearest = useStore();
  if (useContext(RowContext) || rowId === undefined) return children;
  return (
    <ContentBoundary store={headlessStoreOf(rowId) ?? nearest} rowId={rowId} version={children}>
      {children}
    </ContentBoundary>
  );
}
