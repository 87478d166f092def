import type { Point } from './swipe';

const DOUBLE_TAP_MS = 350;
/** How far apart, in points, two taps may be and still count as being at the same spot. */
const DOUBLE_TAP_DISTANCE = 30;

export interface Tap extends Point {
  time: number;
}

/** The times are those of the first tap's release and of the second tap's start. */
export function isDoubleTap(first: Tap, second: Tap): boolean {
  return (
    Math.abs(second.time - first.time) <= DOUBLE_TAP_MS &&
    Math.hypot(second.x - first.x, second.y - first.y) <= DOUBLE_TAP_DISTANCE
  );
}
