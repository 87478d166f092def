import { useEffect, useRef, useState } from 'react';
import { AccessibilityInfo, Animated, Platform } from 'react-native';

const SCALES = [1, 1.035, 1, 1.035, 1];
const WIGGLE_MS = 600;

/** Returns the style of an `Animated.View` that pulses twice each time `count` goes up. */
export function useWiggle(count: number): object {
  const [{ progress, style }] = useState(() => {
    const value = new Animated.Value(0);
    const inputRange = SCALES.map((_, index) => index / (SCALES.length - 1));
    const scale = value.interpolate({ inputRange, outputRange: SCALES });
    return { progress: value, style: { transform: [{ scale }] } };
  });
  // A toast that mounts again, as in a modal, does not repeat its last wiggle.
  const lastCount = useRef(count);

  useEffect(() => {
    const isDue = count > lastCount.current;
    lastCount.current = count;
    if (!isDue) return;
    let isCurrent = true;
    // A mock of it in an app's tests may return no promise.
    void Promise.resolve(AccessibilityInfo.isReduceMotionEnabled()).then(
      (isReduced) => {
        if (isReduced || !isCurrent) return;
        progress.setValue(0);
        Animated.timing(progress, {
          toValue: 1,
          duration: WIGGLE_MS,
          easing: (time) => time,
          useNativeDriver: Platform.OS !== 'web',
          isInteraction: false,
        }).start();
      },
      () => {},
    );
    return () => void (isCurrent = false);
  }, [progress, count]);

  return style;
}
