import type { Spring, ToastMotion } from '../../entries/index';
import type {
  ToastAnimationConfig,
  ToastSingleAnimationConfig,
  ToastSpringAnimationConfig,
} from './types';

const DEFAULT_ANIMATION: ToastSingleAnimationConfig = { type: 'spring', friction: 8 };
const FRAME_MS = 16;
/** A spring that does not overshoot is within 1% of its goal after this many radians. */
const SETTLING_RADIANS = 6.6;

function withBounce(stiffness: number, bounce: number): Spring {
  return { stiffness, damping: 2 * Math.sqrt(stiffness) * Math.max(1 - bounce, 0.1) };
}

/**
 * `Animated.spring` takes stiffness and damping, speed and bounciness, or tension and friction.
 * This converts each pair to the first, with Animated's own factors.
 */
function readSpring(config: ToastSpringAnimationConfig): Spring {
  const { stiffness, damping, mass, speed, bounciness, tension = 40, friction = 8 } = config;
  const stiffnessAt = (pull: number) => (pull - 30) * 3.62 + 194;
  if ((stiffness ?? damping ?? mass) !== undefined) {
    return { stiffness: stiffness ?? 100, damping: damping ?? 10, mass };
  }
  if ((speed ?? bounciness) !== undefined) {
    // This is a linear approximation of Animated's formula, which is close enough for a short move.
    return withBounce(stiffnessAt((speed ?? 12) * 5.9), 0.1 + (bounciness ?? 8) / 32);
  }
  return { stiffness: stiffnessAt(tension), damping: 3 * friction + 1 };
}

function durationMsOf(config: ToastSingleAnimationConfig): number | undefined {
  return config.type === 'timing' ? Math.max(config.duration ?? 500, FRAME_MS) : undefined;
}

/** The Toaster moves only by springs, so a timing becomes a spring of the same length. */
function springOf(config: ToastSingleAnimationConfig): Spring {
  if (config.type !== 'timing') return readSpring(config);
  return withBounce(((SETTLING_RADIANS * 1000) / durationMsOf(config)!) ** 2, 0);
}

export function motionOf(given: ToastAnimationConfig | undefined): Partial<ToastMotion> {
  // `in` would throw for a value that is no object.
  const config: ToastAnimationConfig = Object(given);
  const { enter, exit } = 'type' in config ? { enter: config, exit: config } : config;
  // The fade is also how long a leaving toast stays, so the exit decides it.
  return {
    enter: springOf(enter ?? DEFAULT_ANIMATION),
    exit: springOf(exit ?? DEFAULT_ANIMATION),
    fade: exit && durationMsOf(exit),
  };
}
