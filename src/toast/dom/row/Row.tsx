import { memo, useEffect, type ReactNode } from 'react';
import { useKeyframes, useMove } from '../../browser/motion';
import { isPlainClick } from '../../browser/row/isPlainClick';
import { useContentKey } from '../../browser/row/useContentKey';
import { useRowAria } from '../../browser/row/useRowAria';
import { useSwipe } from '../../browser/row/useSwipe';
import { windowOf } from '../../browser/tree';
import { RowContent } from '../../react/row/RowContent';
import { isSameRow, usePlacement, useRow, type RowProps } from '../../react/row/useRow';
import { drawCard } from '../card/ToastCard';
import { useLongPress } from './useLongPress';

function PlacedRow(props: RowProps): ReactNode {
  const { toast, zIndex, foldedHeight, scrollHeight, onMeasure } = props;
  const row = useRow(props);
  const { rowId } = toast;
  const { isFolded } = row;
  const { aria, spoken } = useRowAria(toast);
  const holding = useLongPress(row.onLongPress);
  const contentKey = useContentKey(toast);
  const placedRef = useMove(usePlacement(props));
  const swipedRef = useSwipe(row.swipe);
  const rowRef = useKeyframes(row.bump, row.repeat);

  // An observer reports after the browser's own layout, so measuring never forces one.
  useEffect(() => {
    const { ResizeObserver } = windowOf(rowRef.current!);
    if (isFolded || !ResizeObserver) return;
    const observer = new ResizeObserver(([entry]) => onMeasure(rowId, entry!.contentRect.height));
    observer.observe(rowRef.current!);
    return () => observer.disconnect();
  }, [rowRef, rowId, isFolded, onMeasure]);

  return (
    <div ref={placedRef} className="melba-place" style={{ zIndex }}>
      <div
        ref={swipedRef}
        className="melba-swipe"
        data-variant={toast.variant}
        data-scrolls={scrollHeight && ''}
        style={{ maxHeight: scrollHeight }}
      >
        <div
          ref={rowRef}
          className="melba-row"
          {...aria}
          {...holding}
          tabIndex={0}
          data-melba-row={rowId}
          data-testid={row.testID}
          data-custom={row.testID && ''}
          data-folded={isFolded || undefined}
          data-untouchable={row.isUntouchable || undefined}
          style={{ height: foldedHeight }}
          onClick={(event) => isPlainClick(event) && row.onTap()}
        >
          <RowContent key={contentKey} toast={toast} drawCard={drawCard} isFolded={isFolded} />
        </div>
      </div>
      {spoken && (
        <div className="melba-unseen" role={spoken.role}>
          {spoken.text}
        </div>
      )}
    </div>
  );
}

export const Row = /* @__PURE__ */ memo(PlacedRow, isSameRow);
