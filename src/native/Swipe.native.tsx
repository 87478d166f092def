import { useRef, useState, type ReactNode } from 'react';
import { Animated, type GestureResponderEvent } from 'react-native';
import { AT_REST, startDrag, type Drag, type Point } from '../core/swipe';
import { letGo } from './animate.native';
import type { SwipeProps } from './props';

const pointOf = ({ nativeEvent }: GestureResponderEvent): Point => ({
  x: nativeEvent.pageX,
  y: nativeEvent.pageY,
});

/** Follows the finger through the responder system, with no render. */
export function Swipe(props: SwipeProps): ReactNode {
  const { directions, horizontalOnly, onHold, style, children } = props;
  const [offset] = useState(() => new Animated.ValueXY(AT_REST, { useNativeDriver: true }));
  const drag = useRef<Drag>(undefined);
  const move = (event: GestureResponderEvent) =>
    drag.current?.move(pointOf(event), event.nativeEvent.timestamp);

  const end = (flight?: Point) => letGo(offset, props, flight);

  return (
    <Animated.View
      style={[style, { transform: offset.getTranslateTransform() }]}
      onTouchStart={(event) => {
        drag.current = startDrag(pointOf(event), event.nativeEvent.timestamp, directions);
        onHold(true);
      }}
      onTouchEnd={() => onHold(false)}
      onTouchCancel={() => onHold(false)}
      onMoveShouldSetResponderCapture={(event) => {
        const moved = move(event);
        return moved !== undefined && (!horizontalOnly || moved.x !== 0);
      }}
      // `true` keeps an Android scroll view from taking the gesture.
      onResponderGrant={() => true}
      onResponderMove={(event) => offset.setValue(move(event) ?? AT_REST)}
      onResponderRelease={(event) => end(drag.current?.release(event.nativeEvent.timestamp))}
      onResponderTerminationRequest={() => false}
      onResponderTerminate={() => end()}
    >
      {children}
    </Animated.View>
  );
}
