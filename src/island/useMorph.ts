import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Animated, Platform } from 'react-native';
import type { Spring } from '../entries/index';
import type { Shape } from './geometry';

/** `openness` runs from 0 to 1, and `opacity` is for a user who wants fades in place of motion. */
type Pose = Shape & { openness: number; opacity: number };

export type Morph = Record<keyof Pose, Animated.Value>;

const DRIVER = { useNativeDriver: Platform.OS !== 'web', isInteraction: false };

interface MorphOptions {
  from: Pose;
  to: Pose;
  /**
   * Identifies the starting pose. When it changes, the shape jumps to `from` and animates again.
   */
  origin: string;
  spring: Spring | undefined;
  fadeMs: number;
}

/** Animates every value of the shape with the same spring settings, so that they stay in step. */
export function useMorph({ from, to, origin, spring, fadeMs }: MorphOptions): Morph {
  const [morph] = useState(() => {
    const values = Object.entries(from).map(([name, value]) => [name, new Animated.Value(value)]);
    return Object.fromEntries(values) as Morph;
  });
  const { x, y, width, height, radius, openness, opacity } = to;
  const { stiffness, damping, mass } = spring ?? {};

  const lastOrigin = useRef(origin);
  useLayoutEffect(() => {
    if (lastOrigin.current === origin) return;
    lastOrigin.current = origin;
    for (const [name, value] of Object.entries(from)) morph[name as keyof Pose].setValue(value);
  });

  useEffect(() => {
    for (const [name, toValue] of Object.entries({ x, y, width, height, radius, openness })) {
      const value = morph[name as keyof Pose];
      if (stiffness)
        Animated.spring(value, { ...DRIVER, toValue, stiffness, damping, mass }).start();
      else Animated.timing(value, { ...DRIVER, toValue, duration: 0 }).start();
    }
    Animated.timing(morph.opacity, { ...DRIVER, toValue: opacity, duration: fadeMs }).start();
  }, [
    morph,
    origin,
    x,
    y,
    width,
    height,
    radius,
    openness,
    opacity,
    stiffness,
    damping,
    mass,
    fadeMs,
  ]);

  return morph;
}
