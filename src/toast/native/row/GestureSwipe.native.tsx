import { useMemo, useRef, type ReactNode } from 'react';
import { Animated } from 'react-native';
import {
  GestureHandlerRootView,
  PanGestureHandler,
  State,
  type PanGestureHandlerStateChangeEvent,
} from 'react-native-gesture-handler';
import { flightOf, RESISTANCE, TAP_SLOP_PT, type SwipeDirection } from '../../core/layout/swipe';
import { touches } from '../commonStyles';
import { endDrag, useOffset } from '../motion/animate';
import type { SwipeProps } from '../props';

/** Further than a finger can move. */
const UNREACHABLE_PT = 100_000;

/** Follows the finger on the UI thread. `PanGestureHandler` is what versions 2 and 3 share. */
export function GestureSwipe(props: SwipeProps): ReactNode {
  const { directions, sharesGestures, horizontalOnly, onHold, style, children } = props;
  const finger = useOffset();
  const onGestureEvent = useMemo(
    () =>
      Animated.event([{ nativeEvent: { translationX: finger.x, translationY: finger.y } }], {
        useNativeDriver: true,
      }),
    [finger],
  );

  const isDragging = useRef(false);

  // The memo is keyed on a string, because new animated nodes would detach the native event in the
  // middle of a drag.
  const allowed = directions.join();
  const transform = useMemo(() => {
    const slope = (direction: string) => (allowed.includes(direction) ? 1 : RESISTANCE);
    const resisted = (value: Animated.Value, back: string, forth: string) =>
      value.interpolate({ inputRange: [-1, 0, 1], outputRange: [-slope(back), 0, slope(forth)] });
    return [
      { translateX: resisted(finger.x, 'left', 'right') },
      { translateY: resisted(finger.y, 'up', 'down') },
    ];
  }, [finger, allowed]);

  function onStateChange({ nativeEvent }: PanGestureHandlerStateChangeEvent): void {
    const { state, translationX, translationY, velocityX, velocityY } = nativeEvent;
    isDragging.current = state === State.ACTIVE;
    if (state === State.BEGAN || state === State.ACTIVE) return onHold(true);
    const travel = { x: translationX, y: translationY };
    const velocity = { x: velocityX / 1000, y: velocityY / 1000 };
    endDrag(
      finger,
      props,
      state === State.END ? flightOf(travel, velocity, directions) : undefined,
    );
    onHold(false);
  }

  /** How far the finger moves, each way along an axis, before the drag is ours. */
  function startsAt(back: SwipeDirection, forth: SwipeDirection): [number, number] {
    const distance = (to: SwipeDirection) =>
      sharesGestures && !directions.includes(to) ? UNREACHABLE_PT : TAP_SLOP_PT;
    return [-distance(back), distance(forth)];
  }

  // A root of its own makes it work in a modal, or in an app that has none.
  return (
    <GestureHandlerRootView style={style}>
      <PanGestureHandler
        activeOffsetX={startsAt('left', 'right')}
        activeOffsetY={horizontalOnly ? undefined : startsAt('up', 'down')}
        onGestureEvent={onGestureEvent}
        onHandlerStateChange={onStateChange}
      >
        <Animated.View
          style={[touches.childrenOnly, { transform }]}
          // In an iOS `FullWindowOverlay`, older versions of Gesture Handler do not cancel the
          // press, so a drag would end in a tap. Taking the responder cancels it.
          onMoveShouldSetResponderCapture={() => isDragging.current}
        >
          {children}
        </Animated.View>
      </PanGestureHandler>
    </GestureHandlerRootView>
  );
}
