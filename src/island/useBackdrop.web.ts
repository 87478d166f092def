import { useCallback, useState } from 'react';
import type { PillArea } from './geometry';
import { readBackdrop, type Backdrop } from './readBackdrop';

/** The page is read this far below the cutout, where even the shortest pill covers it. */
const SAMPLE_OFFSET_PX = 26;

/**
 * Returns the backdrop, and a ref for the pill's view. The page is read when that ref is attached.
 * Until then, or if it cannot be read, the backdrop is the colour scheme.
 */
export function useBackdrop(
  { left, top, width, clearance }: PillArea,
  scheme: Backdrop,
): [Backdrop, ((view: unknown) => void) | undefined] {
  const [backdrop, setBackdrop] = useState(scheme);
  const [x, y] = [left + width / 2, top + clearance + SAMPLE_OFFSET_PX];
  const ref = useCallback(
    (view: unknown) => {
      if (view) setBackdrop(readBackdrop((view as Element).ownerDocument, x, y) ?? scheme);
    },
    [x, y, scheme],
  );
  return [backdrop, ref];
}
