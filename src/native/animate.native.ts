import { Animated, Easing } from 'react-native';
import type { Spring } from '../core/motion';
import type { Point } from '../core/swipe';
import type { SwipeHandlers } from '../react/useRow';

// An animation that counts as an interaction would hold up the app's `runAfterInteractions`.
const ON_UI_THREAD = { useNativeDriver: true, isInteraction: false };

export function timeTo(
  value: Animated.Value,
  toValue: number,
  duration: number,
  easing: (time: number) => number = Easing.linear,
): void {
  Animated.timing(value, { ...ON_UI_THREAD, toValue, duration, easing }).start();
}

/** Without a spring it still ends in an animation, which tells `Pressable` where the view is. */
export function springTo(value: Animated.Value, toValue: number, spring: Spring | undefined): void {
  if (!spring) return timeTo(value, toValue, 0);
  const { stiffness, damping, mass } = spring;
  Animated.spring(value, { ...ON_UI_THREAD, toValue, stiffness, damping, mass }).start();
}

/** Ends a drag: the toast flies off and closes or, with no flight, springs back. */
export function letGo(offset: Animated.ValueXY, swipe: SwipeHandlers, flight?: Point): void {
  const { spring, onSwipe, onHold } = swipe;
  if (spring || !flight) {
    springTo(offset.x, flight?.x ?? 0, spring);
    springTo(offset.y, flight?.y ?? 0, spring);
  }
  if (flight) onSwipe();
  onHold(false);
}
