import type { ReactNode } from 'react';
import { useSwipe } from '../../browser/row/useSwipe';
import { AnimatedView } from '../motion/motion.web';
import type { SwipeProps } from '../props';

export function Swipe({ style, children, ...handlers }: SwipeProps): ReactNode {
  const dragged = useSwipe(handlers);
  // Taking the responder ends a press in the content, or a slow drag would be a long press.
  const isDragging = () => dragged.current?.dataset.swiping !== undefined;
  return (
    <AnimatedView motion={dragged} style={style} onMoveShouldSetResponderCapture={isDragging}>
      {children}
    </AnimatedView>
  );
}
