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
import { glide, springTo, timing } from './animate';

/** Testing Library calls a view with no opacity invisible, and under Jest no value ever moves. */
const MIN_OPACITY = 0.01;

interface Motion {
  style: object;
  /** It has never moved, so its view need not exist on the native side yet. */
  isIdle?: boolean;
}

// `Animated` turns `collapsable` off for the view that it wraps.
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
  // Given a new list of children, `Animated` would make its native nodes again.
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
  const aims = useRef<Partial<Pose>>(values.start);

  // StrictMode's trial unmount may stop the entrance, which then has to start again.
  useEffect(() => () => void (aims.current = hasMoved.current ? {} : values.start), [values]);

  useEffect(() => {
    hasMoved.current ||= !isAtFirst;
    const pull = hasMoved.current ? spring : first.enter;
    const [before, next] = [aims.current, { y, scale, opacity }];
    aims.current = next;
    for (const name of ['y', 'scale', 'opacity'] as const) {
      const [value, aim] = [values[name], next[name]];
      if (!value || aim === undefined || aim === before[name]) continue;
      if (name === 'opacity') timing(value, aim, fade, Easing.out(Easing.quad)).start();
      else springTo(value, aim, pull, aim - (before[name] ?? aim));
    }
  }, [values, first, isAtFirst, y, scale, opacity, spring, fade]);

  return { style: values.style, isIdle: isAtFirst && !first.from };
}

/** Plays each time `run` changes to something other than 0. */
export function useKeyframes({ property, values, duration, loop }: Keyframes, run: number): Motion {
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
  return [useMemo(() => ({ style: { transform: [{ scaleX: share }] } }), [share]), fill];
}
