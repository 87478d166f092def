import type { ReactNode } from 'react';
import { useSwipe } from '../../browser/row/useSwipe';
import { Moving } from '../motion/motion';
import type { SwipeProps } from '../props';

export function Swipe({ style, children, ...handlers }: SwipeProps): ReactNode {
  return (
    <Moving motion={useSwipe(handlers)} style={style}>
      {children}
    </Moving>
  );
}
