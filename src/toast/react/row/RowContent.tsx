import { Component, createContext, memo, Suspense, useMemo, type ReactNode } from 'react';
import type { Settings } from '../../core/input/settings';
import { toNode } from '../../core/input/text';
import { closeRow } from '../../core/state/userActions';
import type { CustomToastProps, ToastState } from '../../core/types';
import { drawWith } from '../drawWith';
import { useSettings, useStore } from '../useStore';

export const TEST_ID = 'melba-toast';

export interface RowInfo {
  rowId: number;
  isFolded: boolean;
  /** The row carries the test id, since its content is the app's own. */
  isCustom: boolean;
}

export const RowContext = createContext<RowInfo | undefined>(undefined);

export function isCustom(toast: ToastState, settings: Settings): boolean {
  return toast.content !== undefined || settings.renderToast !== undefined;
}

interface BoundaryProps {
  toast: ToastState;
  onError(): void;
  children: ReactNode;
}

class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  state = { hasFailed: false };
  private hasJustChanged = false;

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  componentDidUpdate({ toast }: BoundaryProps) {
    if (toast === this.props.toast) return;
    this.hasJustChanged = true;
    void Promise.resolve().then(() => (this.hasJustChanged = false));
  }

  // New content may have failed on what the old left behind, such as its hooks or text nodes that a
  // page translator took away. So it gets one fresh start.
  componentDidCatch() {
    if (!this.hasJustChanged) return this.props.onError();
    this.setState({ hasFailed: false }, () => (this.hasJustChanged = false));
  }

  render() {
    return this.state.hasFailed ? null : <Suspense>{this.props.children}</Suspense>;
  }
}

interface ContentProps {
  toast: ToastState;
  /** The renderer's card, which takes the styles that the app gave to that renderer. */
  drawCard(toast: ToastState): ReactNode;
}

/** A component of its own, so that the app's render functions run inside the boundary. */
function Content({ toast, drawCard }: ContentProps): ReactNode {
  const store = useStore();
  const { renderToast } = useSettings(store);
  const { content, id, type, isExiting, rowId } = toast;
  if (content === undefined) return renderToast ? drawWith(renderToast, toast) : drawCard(toast);

  const props: CustomToastProps = {
    id,
    type,
    isExiting,
    dismiss: () => closeRow(store, rowId, 'dismiss'),
  };

  function finish(drawn: ReactNode): ReactNode {
    const node = toNode(drawn);
    // Bare text has no surface to stand on, and on a phone it cannot be drawn outside a Text.
    return typeof node === 'string' ? drawCard({ ...toast, title: node }) : node;
  }

  return typeof content === 'function' ? drawWith(content, props, finish) : finish(content);
}

function GuardedContent({ toast, drawCard, isFolded }: ContentProps & { isFolded: boolean }) {
  const store = useStore();
  const { rowId } = toast;
  const custom = isCustom(toast, useSettings(store));
  const row = useMemo(() => ({ rowId, isFolded, isCustom: custom }), [rowId, isFolded, custom]);

  return (
    <RowContext.Provider value={row}>
      <Boundary toast={toast} onError={() => closeRow(store, rowId, 'error')}>
        <Content toast={toast} drawCard={drawCard} />
      </Boundary>
    </RowContext.Provider>
  );
}

/** What a row shows. Content that throws closes its own toast and nothing else. */
export const RowContent = /* @__PURE__ */ memo(GuardedContent);
