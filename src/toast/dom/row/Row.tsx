import { memo, type ReactNode } from 'react';
import { useKeyframes, useMove } from '../../browser/motion';
import { isPlainClick } from '../../browser/row/eventOwner';
import { useHeight } from '../../browser/row/useHeight';
import { useLongPress } from '../../browser/row/useLongPress';
import { useRowAria } from '../../browser/row/useRowAria';
import { useSwipe } from '../../browser/row/useSwipe';
import { RowContent } from '../../react/row/RowContent';
import { isSameRow, usePlacement, useRow, type RowProps } from '../../react/row/useRow';
import { renderCard } from '../card/ToastCard';

// Three nested elements, so that their transforms do not overwrite each other: the outer one has
// the row's place in the stack, the middle one the swipe, and the inner one the shake of a repeat.
function PlacedRow(props: RowProps): ReactNode {
  const { toast, zIndex, foldedHeight, scrollHeight, onMeasure } = props;
  const row = useRow(props);
  const { rowId } = toast;
  const { isFolded } = row;
  const { aria, titleId, spoken } = useRowAria(toast, row.testID !== undefined);
  const longPressProps = useLongPress(row.onLongPress);
  const swipedRef = useSwipe(row.swipe);
  const placedRef = useMove(usePlacement(props));
  const rowRef = useKeyframes(row.repeatKeyframes, row.repeat);
  useHeight(rowRef, isFolded ? undefined : (height) => onMeasure(rowId, height));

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
          {...longPressProps}
          tabIndex={0}
          data-melba-row={rowId}
          data-testid={row.testID}
          data-custom={row.testID && ''}
          data-folded={isFolded || undefined}
          data-untouchable={row.isUntouchable || undefined}
          style={{ height: foldedHeight }}
          onClick={(event) => isPlainClick(event) && row.onTap()}
        >
          <RowContent {...{ toast, renderCard, isFolded, titleId }} />
        </div>
      </div>
      {spoken}
    </div>
  );
}

export const Row = /* @__PURE__ */ memo(PlacedRow, isSameRow);
