import { checkEach, isAmount, isObject, isString, keepValid, type Check } from '../input/checks';

export interface Spring {
  /** How hard the spring pulls. */
  stiffness: number;
  /** How fast its swing dies down. */
  damping: number;
  /** The weight that it moves. @default 1 */
  mass?: number;
}

export interface Pose {
  y: number;
  scale: number;
  opacity: number;
}

/** An animation to a pose. Without a spring, position and scale jump, and only opacity animates. */
export interface Move {
  /** The target. It must have the same keys at every render; other properties are not animated. */
  to: Partial<Pose>;
  spring?: Spring;
  /** The length of a change of opacity, in ms. */
  fade: number;
  /** Where it starts when it mounts, and the spring that brings it from there. */
  from?: Partial<Pose>;
  enter?: Spring;
}

/** Where a spring is missing, nothing moves: the change is instant, or a fade. */
export interface Motion {
  /** Brings a toast in. */
  enter?: Spring;
  /** Takes a toast out. */
  exit?: Spring;
  /** Moves toasts within their stack, and back from a swipe. */
  stack?: Spring;
  /** Pops the icon in. */
  icon?: Spring;
  /** The length of fades in ms. */
  fade: number;
}

export type MotionPreset = 'smooth' | 'snappy' | 'bouncy' | 'gentle' | 'fade' | 'none';

/** `bounce` is 1 minus the damping ratio: 0 never overshoots, and values towards 1 swing more. */
function preset(stiffness: number, bounce: number, fade: number): Motion {
  const spring = (swing: number): Spring => ({
    stiffness,
    damping: 2 * Math.sqrt(stiffness) * (1 - swing),
  });
  return {
    enter: spring(bounce),
    exit: spring(0),
    stack: spring(bounce * 0.7),
    icon: spring(0.3 + bounce / 2),
    fade,
  };
}

export const MOTION_PRESETS: Record<MotionPreset, Motion> = {
  smooth: preset(280, 0.18, 200),
  snappy: preset(620, 0.12, 130),
  bouncy: preset(320, 0.48, 200),
  gentle: preset(110, 0.04, 320),
  fade: { fade: 200 },
  none: { fade: 0 },
};

const isPositive: Check = (value) => isAmount(value) && value > 0 && value < Infinity;
const isSpring: Check = (value) =>
  isObject(value) && [value.stiffness, value.damping, value.mass ?? 1].every(isPositive);

const MOTION_CHECKS: Record<string, Check> = {
  ...checkEach(['enter', 'exit', 'stack', 'icon'], isSpring),
  fade: (value) => value === 0 || isPositive(value),
};

export function readMotion(motion: MotionPreset | Partial<Motion> = 'smooth'): Motion {
  if (isString(motion)) return MOTION_PRESETS[motion];
  return { ...MOTION_PRESETS.smooth, ...keepValid<Motion>(motion, MOTION_CHECKS, 'motion') };
}

/** One transform that runs through evenly spaced values. */
export interface Keyframes {
  property: 'scale' | 'scaleX' | 'translateX' | 'rotate';
  values: number[];
  /** In ms. */
  duration: number;
  loop?: boolean;
}

export const PULSE: Keyframes = {
  property: 'scale',
  values: [1, 1.03, 1.04, 1.025, 1.008, 1],
  duration: 300,
};
export const SHAKE: Keyframes = {
  property: 'translateX',
  values: [0, -7, 6, -5, 4, -2, 0],
  duration: 400,
};
export const SPIN: Keyframes = { property: 'rotate', values: [0, 360], duration: 800, loop: true };
