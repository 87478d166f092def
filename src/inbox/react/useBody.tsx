import { useMemo, useState, type ReactNode } from 'react';
import { Boundary } from '../../toast/react/Boundary';
import { renderWith, type Finish } from '../../toast/react/renderWith';
import { useClientLayoutEffect } from '../../toast/react/useClientLayoutEffect';
import type { ItemView } from './useInboxView';

/**
 * Rendered when `renderItem` throws or returns nothing. While mounted, the row shows its own text.
 */
function NoBody({ onChange }: { onChange(isMounted: boolean): void }): ReactNode {
  useClientLayoutEffect(() => {
    onChange(true);
    return () => onChange(false);
  }, [onChange]);
  return null;
}

/**
 * Returns what `renderItem` gives, and whether the row shows its title and description in place of
 * that. The error boundary holds only the body, so the row's buttons keep the focus when it fails.
 */
export function useBody(view: ItemView, finish?: Finish): { body: ReactNode; showsText: boolean } {
  const [isMissing, setIsMissing] = useState(false);

  const body = useMemo(() => {
    if (!view.renderItem) return null;
    const noBody = <NoBody onChange={setIsMissing} />;
    return (
      <Boundary version={view} fallback={noBody}>
        {renderWith(view.renderItem, view.item, (node) =>
          node == null ? noBody : (finish?.(node) ?? node),
        )}
      </Boundary>
    );
  }, [view, finish]);

  return { body, showsText: !body || isMissing };
}
