import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { Animated, Easing, type ViewProps } from 'react-native';
import type { Keyframes, Move } from '../../core/layout/motion';
import type { FillBar } from '../../react/card/useBar';
import { glide, springTo, timing } from './animate';

/** Testing Library calls a view with no opacity invisible, and under Jest no value ever moves. */
const FAINTEST = 0.01;

export function AnimatedView({
  motion,
  style,
  ...props
}: ViewProps & { motion: object }): ReactNode {
  return <Animated.View {...props} style={[style, motion]} />;
}

export function useMove({ to, spring, fade, from, enter }: Move): object {
  const [values] = useState(() => {
    const start = from ?? to;
    return {
      y: new Animated.Value(start.y),
      scale: new Animated.Value(start.scale),
      opacity: new Animated.Value(Math.max(start.opacity, from ? FAINTEST : 0)),
    };
  });
  const [first] = useState({ ...to, enters: from !== undefined, enter });
  const hasMoved = useRef(false);
  const { y, scale, opacity } = to;

  useEffect(() => {
    // Not a count of runs, since StrictMode runs the entrance twice.
    hasMoved.current ||= y !== first.y || scale !== first.scale || opacity !== first.opacity;
    if (!hasMoved.current && !first.enters) return;
    const pull = hasMoved.current ? spring : first.enter;
    springTo(values.y, y, pull);
    springTo(values.scale, scale, pull);
    timing(values.opacity, opacity, fade, Easing.out(Easing.quad)).start();
  }, [values, first, y, scale, opacity, spring, fade]);

  return useMemo(
    () => ({
      opacity: values.opacity,
      transform: [{ translateY: values.y }, { scale: values.scale }],
    }),
    [values],
  );
}

/** Plays each time `run` changes to something other than 0. */
export function useKeyframes({ property, values, duration, loop }: Keyframes, run: number): object {
  const [progress] = useState(() => new Animated.Value(0));

  const hasPlayed = useRef(false);

  useEffect(() => {
    // Not in the clean-up: on 0.76, setting a value whose view has gone makes a node that stays.
    if (hasPlayed.current) progress.setValue(0);
    hasPlayed.current = run !== 0;
    if (!run) return;
    const once = timing(progress, 1, duration);
    const animation = loop ? Animated.loop(once) : once;
    animation.start();
    return () => animation.stop();
  }, [progress, duration, loop, run]);

  return useMemo(() => {
    const inputRange = values.map((_, index) => index / (values.length - 1));
    const value =
      property === 'rotate'
        ? progress.interpolate({ inputRange, outputRange: values.map((angle) => `${angle}deg`) })
        : progress.interpolate({ inputRange, outputRange: values });
    return { transform: [{ [property]: value }] };
  }, [progress, property, values]);
}

export function useFill(initial: number): [object, FillBar] {
  const [share] = useState(() => new Animated.Value(initial));
  const cancel = useRef<() => void>(undefined);
  useLayoutEffect(() => () => cancel.current?.(), []);
  const fill = useCallback<FillBar>(
    (from, to, ms) => {
      cancel.current?.();
      share.setValue(from);
      if (from !== to) cancel.current = glide(share, from, to, ms);
    },
    [share],
  );
  return [useMemo(() => ({ transform: [{ scaleX: share }] }), [share]), fill];
}
