import { useState } from 'react';
import { Animated, Easing } from 'react-native';
import type { Spring } from '../../core/layout/motion';
import type { Point } from '../../core/layout/swipe';
import type { SwipeHandlers } from '../../react/row/useRow';

// An animation that counts as an interaction would hold up the app's `runAfterInteractions`.
const ON_UI_THREAD = { useNativeDriver: true, isInteraction: false };

/** React Native works out every frame of a timing in advance, so a long one runs in legs. */
const LONGEST_LEG = 60_000;

/** A spring has ended once it is within this share of its distance. */
const AT_REST = 0.002;

export function timing(
  value: Animated.Value,
  toValue: number,
  duration: number,
  easing: (time: number) => number = Easing.linear,
): ReturnType<typeof Animated.timing> {
  return Animated.timing(value, { ...ON_UI_THREAD, toValue, duration, easing });
}

/** Moves at a steady pace, for any length of time. Returns a way to cancel the legs to come. */
export function glide(value: Animated.Value, from: number, to: number, ms: number): () => void {
  // From React Native 0.89, an animation that was stopped also reports that it finished.
  let isCancelled = false;

  function runLeg(start: number, left: number): void {
    if (left <= LONGEST_LEG) return timing(value, to, left).start();
    const next = start + ((to - start) * LONGEST_LEG) / left;
    timing(value, next, LONGEST_LEG).start(({ finished }) => {
      if (finished && !isCancelled) runLeg(next, left - LONGEST_LEG);
    });
  }

  runLeg(from, ms);
  return () => (isCancelled = true);
}

/** Without a spring it still ends in an animation, which tells `Pressable` where the view is. */
export function springTo(
  value: Animated.Value,
  toValue: number,
  spring: Spring | undefined,
  distance = 0,
): void {
  if (!spring) return timing(value, toValue, 0).start();
  const { stiffness, damping, mass } = spring;
  // So the springs of one move end together. Before 0.89 one that ends resets the others for a frame.
  const near = Math.abs(distance) * AT_REST || undefined;
  const rest = { restDisplacementThreshold: near, restSpeedThreshold: near };
  Animated.spring(value, { ...ON_UI_THREAD, ...rest, toValue, stiffness, damping, mass }).start();
}

/** How far a toast has been dragged. */
export function useOffset(): Animated.ValueXY {
  return useState(() => new Animated.ValueXY())[0];
}

/** An animation hands a value to the native driver. Making it native outright throws under 0.76's Jest. */
export function makeNative({ x, y }: Animated.ValueXY): void {
  for (const axis of [x, y]) springTo(axis, 0, undefined);
}

/** Ends a drag: the toast flies off and closes or, with no flight, springs back. */
export function letGo(offset: Animated.ValueXY, swipe: SwipeHandlers, flight?: Point): void {
  const { spring, onSwipe } = swipe;
  if (spring || !flight) {
    springTo(offset.x, flight?.x ?? 0, spring);
    springTo(offset.y, flight?.y ?? 0, spring);
  }
  if (flight) onSwipe();
}
