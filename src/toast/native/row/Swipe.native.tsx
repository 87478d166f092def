import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { Animated, type GestureResponderEvent } from 'react-native';
import { startDrag, type Drag, type Point } from '../../core/layout/swipe';
import { letGo, makeNative, useOffset } from '../motion/animate';
import type { SwipeProps } from '../props';
import { watchRemoval } from './watchRemoval';

const pointOf = ({ pageX, pageY }: GestureResponderEvent['nativeEvent']): Point => ({
  x: pageX,
  y: pageY,
});

/** Follows the finger through the responder system, with no render. */
export function Swipe(props: SwipeProps): ReactNode {
  const { horizontalOnly, onHold, style, children } = props;
  const offset = useOffset();
  const transform = useMemo(() => offset.getTranslateTransform(), [offset]);
  const drag = useRef<Drag>(undefined);
  const finger = useRef<unknown>(undefined);
  const stopWatching = useRef<() => void>(undefined);
  useEffect(() => () => stopWatching.current?.(), []);

  const end = (flight?: Point) => letGo(offset, props, flight);
  const ownTouch = ({ nativeEvent }: GestureResponderEvent) =>
    nativeEvent.touches?.find(({ identifier }) => identifier === finger.current);

  function move(event: GestureResponderEvent): Point | undefined {
    const touch = ownTouch(event);
    return touch && drag.current?.move(pointOf(touch), event.nativeEvent.timestamp, props);
  }

  function land(event: GestureResponderEvent): void {
    const { identifier, timestamp } = event.nativeEvent;
    // A second finger must not take the drag over.
    if (identifier !== finger.current && ownTouch(event)) return;
    finger.current = identifier;
    drag.current = startDrag(pointOf(event.nativeEvent), timestamp);
    stopWatching.current?.();
    stopWatching.current = watchRemoval(event, () => {
      forgetFinger();
      end();
    });
    onHold(true);
  }

  function forgetFinger(): void {
    finger.current = undefined;
    stopWatching.current?.();
    onHold(false);
  }

  return (
    <Animated.View
      style={[style, { transform }]}
      onTouchStart={land}
      // In the capture phase, where no content can keep the release to itself.
      onTouchEndCapture={(event) => ownTouch(event) || forgetFinger()}
      onTouchCancelCapture={forgetFinger}
      onMoveShouldSetResponderCapture={(event) => {
        const moved = move(event);
        return moved !== undefined && (!horizontalOnly || moved.x !== 0);
      }}
      onResponderGrant={() => {
        // Not before, since most toasts are never dragged.
        makeNative(offset);
        // `true` keeps an Android scroll view from taking the gesture.
        return true;
      }}
      onResponderMove={(event) => {
        const moved = move(event);
        if (moved) offset.setValue(moved);
      }}
      onResponderRelease={(event) => end(drag.current?.release(event.nativeEvent.timestamp, props))}
      onResponderTerminationRequest={() => false}
      onResponderTerminate={() => end()}
    >
      {children}
    </Animated.View>
  );
}
