import { useRef } from 'react';
import { Platform, type GestureResponderEvent, type PressableProps } from 'react-native';

/** A finger that has moved further than this, in points, was dragging. */
const MAX_TRAVEL_PT = 24;

/**
 * Returns props that make a `Pressable` accept a press by how far the finger moved. By default it
 * checks that the finger is inside its measured rectangle. On iOS and Android that rectangle is
 * stale while a native-driven transform runs, so a press on a moving toast would be dropped.
 */
export function usePress(onPress: (event: GestureResponderEvent) => void): PressableProps {
  const start = useRef({ x: NaN, y: NaN });
  return {
    pressRetentionOffset: 1000,
    onPressIn: (event) => (start.current = pointOf(event)),
    onPress(event) {
      const [from, to] = [start.current, pointOf(event)];
      // A press with no position, as from a key or a test, gives NaN and so counts.
      const wasDrag = Math.hypot(to.x - from.x, to.y - from.y) > MAX_TRAVEL_PT;
      if (!wasDrag || Platform.OS === 'web') onPress(event);
    },
  };
}

function pointOf(event: GestureResponderEvent | undefined) {
  return { x: Number(event?.nativeEvent?.pageX), y: Number(event?.nativeEvent?.pageY) };
}
