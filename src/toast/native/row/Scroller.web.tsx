import type { ReactNode } from 'react';
import { RADIUS_PT } from '../../react/card/palette';

export interface ScrollerProps {
  rowId: number;
  /** Set while the toast is taller than the screen. */
  maxHeight?: number;
  /** Whether the app's own components are in the toast. */
  mayHaveState: boolean;
  children: ReactNode;
}

const IDLE = { display: 'contents' };
const SCROLLING = { overflowY: 'auto', pointerEvents: 'auto', borderRadius: RADIUS_PT } as const;

/** Lets a toast that is taller than the screen scroll. */
export function Scroller({ maxHeight, children }: ScrollerProps): ReactNode {
  return <div style={maxHeight ? { ...SCROLLING, maxHeight } : IDLE}>{children}</div>;
}
