// The motion hooks for a phone, on `Animated` and its native driver. They have the same API as
// browser/motion.ts: each hook returns a `Motion`, which is passed to an `AnimatedView`.
//
// A view that has never moved stays `collapsable`, so React Native can flatten it and create no
// native view for it.
import {
  forwardRef,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ComponentRef,
  type ReactNode,
} from 'react';
import { Animated, Easing, View, type ViewProps } from 'react-native';
import type { Keyframes, Move, Pose } from '../../core/layout/motion';
import type { FillBar } from '../../react/card/useBar';
import { animateLinearly, springTo, timing } from './animate';

/**
 * An entrance starts at this opacity and not at 0. Under Jest animations never run, and Testing
 * Library treats a view with an opacity of 0 as invisible.
 */
const MIN_OPACITY = 0.01;

interface Motion {
  style: object;
  /** It has never moved, so its view need not exist on the native side yet. */
  isIdle?: boolean;
}

// `Animated` forces `collapsable={false}` on what it wraps, so `isIdle` passes the real value.
const createMovable = () =>
  Animated.createAnimatedComponent(
    forwardRef<ComponentRef<typeof View>, ViewProps & { isIdle: boolean }>(
      ({ isIdle, ...props }, ref) => <View {...props} ref={ref} collapsable={isIdle} />,
    ),
  );

/** Made for the first toast, since reading `Animated` loads dozens of modules. */
let movable: ReturnType<typeof createMovable> | undefined;
const getMovable = () => (movable ??= createMovable());

export function AnimatedView({
  motion,
  style,
  collapsable,
  children,
  ...props
}: ViewProps & { motion: Motion }): ReactNode {
  const [Movable] = useState(getMovable);
  const [wasIdle, setIdle] = useState(true);
  const isIdle = wasIdle && motion.isIdle === true && collapsable !== false;
  if (isIdle !== wasIdle) setIdle(isIdle);
  // `Animated` rebuilds its native nodes when `children` is a new array. A fragment avoids that.
  return (
    <Movable {...props} isIdle={isIdle} style={[style, motion.style]}>
      <>{children}</>
    </Movable>
  );
}

/** Makes a value for each part of the pose that is named, since each costs native calls. */
function createValues({ to, from }: Move) {
  const start = from ?? to;
  const valueAt = (at: number | undefined) =>
    at === undefined ? undefined : new Animated.Value(at);
  const [y, scale] = [start.y, start.scale].map(valueAt);
  const opacity = valueAt(from && start.opacity === 0 ? MIN_OPACITY : start.opacity);
  const transform = [y && { translateY: y }, scale && { scale }].filter(Boolean);
  const style = { ...(opacity && { opacity }), ...(transform.length > 0 && { transform }) };
  return { start, y, scale, opacity, style };
}

export function useMove(move: Move): Motion {
  const { to, spring, fade } = move;
  const { y, scale, opacity } = to;
  const [first] = useState(move);
  const [values] = useState(() => createValues(move));
  const isAtFirst = y === first.to.y && scale === first.to.scale && opacity === first.to.opacity;
  const hasMoved = useRef(false);
  const targets = useRef<Partial<Pose>>(values.start);

  // StrictMode's extra unmount can stop the entrance. Resetting the targets makes it start again.
  useEffect(() => () => void (targets.current = hasMoved.current ? {} : values.start), [values]);

  useEffect(() => {
    hasMoved.current ||= !isAtFirst;
    const activeSpring = hasMoved.current ? spring : first.enter;
    const [before, next] = [targets.current, { y, scale, opacity }];
    targets.current = next;
    for (const name of ['y', 'scale', 'opacity'] as const) {
      const [value, target] = [values[name], next[name]];
      if (!value || target === undefined || target === before[name]) continue;
      if (name === 'opacity') timing(value, target, fade, Easing.out(Easing.quad)).start();
      else springTo(value, target, activeSpring, target - (before[name] ?? target));
    }
  }, [values, first, isAtFirst, y, scale, opacity, spring, fade]);

  return { style: values.style, isIdle: isAtFirst && !first.from };
}

/** Plays each time `run` changes to something other than 0. */
export function useKeyframes({ property, values, duration, loop }: Keyframes, run: number): Motion {
  const [progress] = useState(() => new Animated.Value(0));

  const hasPlayed = useRef(false);

  useEffect(() => {
    // The reset is here and not in the cleanup, because on React Native 0.76, setting a value whose
    // view has unmounted leaks a native node.
    if (hasPlayed.current) progress.setValue(0);
    hasPlayed.current = run !== 0;
    if (!run) return;
    const once = timing(progress, 1, duration);
    const animation = loop ? Animated.loop(once) : once;
    animation.start();
    return () => animation.stop();
  }, [progress, duration, loop, run]);

  const style = useMemo(() => {
    const inputRange = values.map((_, index) => index / (values.length - 1));
    const value =
      property === 'rotate'
        ? progress.interpolate({ inputRange, outputRange: values.map((angle) => `${angle}deg`) })
        : progress.interpolate({ inputRange, outputRange: values });
    return { transform: [{ [property]: value }] };
  }, [progress, property, values]);
  return { style, isIdle: run === 0 };
}

export function useFill(initial: number): [Motion, FillBar] {
  const [fraction] = useState(() => new Animated.Value(initial));
  const cancel = useRef<() => void>(undefined);
  useLayoutEffect(() => () => cancel.current?.(), []);
  const fill = useCallback<FillBar>(
    (from, to, ms) => {
      cancel.current?.();
      fraction.setValue(from);
      if (from !== to) cancel.current = animateLinearly(fraction, from, to, ms);
    },
    [fraction],
  );
  return [useMemo(() => ({ style: { transform: [{ scaleX: fraction }] } }), [fraction]), fill];
}
