import type { ReactNode } from 'react';
import { useSwipe } from '../../browser/row/useSwipe';
import { AnimatedView } from '../motion/motion';
import type { SwipeProps } from '../props';

export function Swipe({ style, children, ...handlers }: SwipeProps): ReactNode {
  return (
    <AnimatedView motion={useSwipe(handlers)} style={style}>
      {children}
    </AnimatedView>
  );
}
