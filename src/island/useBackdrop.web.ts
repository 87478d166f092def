import { useCallback, useState } from 'react';
import type { PillArea } from './geometry';
import { readBackdrop, type Backdrop } from './readBackdrop';

/** The page is read this far below the cutout, where even the shortest pill covers it. */
const DEPTH_PX = 26;

/** What is behind the pill as it appears, or else the scheme, and a ref for a view of the pill. */
export function useBackdrop(
  { left, top, width, clearance }: PillArea,
  scheme: Backdrop,
): [Backdrop, ((view: unknown) => void) | undefined] {
  const [backdrop, setBackdrop] = useState(scheme);
  const [x, y] = [left + width / 2, top + clearance + DEPTH_PX];
  const ref = useCallback(
    (view: unknown) => {
      if (view) setBackdrop(readBackdrop((view as Element).ownerDocument, x, y) ?? scheme);
    },
    [x, y, scheme],
  );
  return [backdrop, ref];
}
