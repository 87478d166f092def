import { useState } from 'react';
import { Animated, Easing } from 'react-native';
import type { Spring } from '../../core/layout/motion';
import type { Point } from '../../core/layout/swipe';
import type { SwipeHandlers } from '../../react/row/useRow';

// An animation that counts as an interaction would hold up the app's `runAfterInteractions`.
const ON_UI_THREAD = { useNativeDriver: true, isInteraction: false };

/** The native driver computes every frame of a timing in advance, so a long one is split up. */
const MAX_SEGMENT_MS = 60_000;

/** A spring has ended once it is within this share of its distance. */
const REST_FRACTION = 0.002;

export function timing(
  value: Animated.Value,
  toValue: number,
  duration: number,
  easing: (time: number) => number = Easing.linear,
): ReturnType<typeof Animated.timing> {
  return Animated.timing(value, { ...ON_UI_THREAD, toValue, duration, easing });
}

/** Animates linearly, for any length of time. Returns a function that cancels later segments. */
export function animateLinearly(
  value: Animated.Value,
  from: number,
  to: number,
  ms: number,
): () => void {
  // From React Native 0.89, an animation that was stopped also reports that it finished.
  let isCancelled = false;

  function runSegment(start: number, remainingMs: number): void {
    if (remainingMs <= MAX_SEGMENT_MS) return timing(value, to, remainingMs).start();
    const next = start + ((to - start) * MAX_SEGMENT_MS) / remainingMs;
    timing(value, next, MAX_SEGMENT_MS).start(({ finished }) => {
      if (finished && !isCancelled) runSegment(next, remainingMs - MAX_SEGMENT_MS);
    });
  }

  runSegment(from, ms);
  return () => (isCancelled = true);
}

/**
 * Without a spring, this runs a timing of 0 ms and not `setValue`. Only the end of an animation
 * syncs the native value to React, which `Pressable` needs to measure the view.
 */
export function springTo(
  value: Animated.Value,
  toValue: number,
  spring: Spring | undefined,
  distance = 0,
): void {
  if (!spring) return timing(value, toValue, 0).start();
  const { stiffness, damping, mass } = spring;
  // A threshold in proportion to the distance makes all springs of one move end together. Before
  // React Native 0.89, a spring that ends first resets the others for a frame.
  const threshold = Math.abs(distance) * REST_FRACTION || undefined;
  const rest = { restDisplacementThreshold: threshold, restSpeedThreshold: threshold };
  Animated.spring(value, { ...ON_UI_THREAD, ...rest, toValue, stiffness, damping, mass }).start();
}

/** How far a toast has been dragged. */
export function useOffset(): Animated.ValueXY {
  return useState(() => new Animated.ValueXY())[0];
}

/**
 * Moves the values to the native driver by running an empty animation. Creating them as native
 * values throws under React Native 0.76's Jest preset.
 */
export function makeNative({ x, y }: Animated.ValueXY): void {
  for (const axis of [x, y]) springTo(axis, 0, undefined);
}

/**
 * Ends a drag. With a `flight`, the toast flies to that point and closes. Without, it springs back.
 */
export function endDrag(offset: Animated.ValueXY, swipe: SwipeHandlers, flight?: Point): void {
  const { spring, onSwipe } = swipe;
  if (spring || !flight) {
    springTo(offset.x, flight?.x ?? 0, spring);
    springTo(offset.y, flight?.y ?? 0, spring);
  }
  if (flight) onSwipe();
}
