import { useCallback, useRef, useState, type RefObject } from 'react';
import type { RowProps } from '../row/useRow';

/** Tells whether the rows on screen are where the known heights would put them. */
type IsInPlace = (() => boolean) | undefined;

/**
 * Keeps the height of each row, by its id. A new row is mostly as tall as was guessed, so a report
 * causes a render only if it fails the check that the caller keeps in the ref.
 */
export function useHeights(): [Map<number, number>, RowProps['onMeasure'], RefObject<IsInPlace>] {
  const [[heights], setHeights] = useState([new Map<number, number>()] as const);
  const isInPlaceRef = useRef<IsInPlace>(undefined);

  const onMeasure = useCallback(
    (rowId: number, height: number) => {
      if (!(height > 0)) return;
      heights.set(rowId, height);
      if (!isInPlaceRef.current?.()) setHeights([heights]);
    },
    [heights],
  );

  return [heights, onMeasure, isInPlaceRef];
}
