import type { Spring } from '../core/layout/motion';

const STEP_SECONDS = 1 / 240;
const STEPS_PER_POINT = 4;
const MAX_DURATION_SECONDS = 2;

interface Timing {
  duration: number;
  easing: string;
}

const timings = new WeakMap<Spring, Timing>();

/** Turns a spring into a CSS duration and easing, by letting it run from 0 to 1 until it rests. */
function simulate({ stiffness, damping, mass = 1 }: Spring): Timing {
  const points = [0];
  let position = 0;
  let velocity = 0;
  let time = 0;
  while (time < MAX_DURATION_SECONDS && Math.abs(1 - position) + Math.abs(velocity) / 10 > 0.004) {
    for (let step = 0; step < STEPS_PER_POINT; step++) {
      // This is the implicit Euler method, which stays stable however stiff the spring is.
      velocity =
        (mass * velocity + STEP_SECONDS * stiffness * (1 - position)) /
        (mass + STEP_SECONDS * damping + STEP_SECONDS * STEP_SECONDS * stiffness);
      position += velocity * STEP_SECONDS;
      time += STEP_SECONDS;
    }
    points.push(Number(position.toFixed(3)));
  }
  const easing = `linear(${points},1)`;
  const isSupported = globalThis.CSS?.supports?.('transition-timing-function', easing);
  return { duration: Math.round(time * 1000), easing: isSupported ? easing : 'ease-out' };
}

export function timingOf(spring: Spring): Timing {
  const timing = timings.get(spring) ?? simulate(spring);
  timings.set(spring, timing);
  return timing;
}

export function transitionOf(property: string, spring: Spring | undefined): string {
  if (!spring) return `${property} 0s`;
  const { duration, easing } = timingOf(spring);
  return `${property} ${duration}ms ${easing}`;
}
