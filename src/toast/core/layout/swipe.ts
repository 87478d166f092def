// Tells taps, double taps and swipes apart, for every renderer. A drag locks to the axis that it
// first moves on. On release, the toast closes if it was dragged far enough or flicked fast enough,
// and then flies out to a point that is called its flight. Points are CSS pixels in a browser.
import type { ToastPosition, ToastState } from '../types';
import { edgeOf } from './stack';

export const SWIPE_DIRECTIONS = ['up', 'down', 'left', 'right'] as const;

export type SwipeDirection = (typeof SWIPE_DIRECTIONS)[number];

export interface Point {
  x: number;
  y: number;
}

export const AT_REST: Point = { x: 0, y: 0 };
/** A finger that has travelled less than this is still tapping. */
export const TAP_SLOP_PT = 8;
/** How much of the finger's travel a toast follows in a direction that does not close it. */
export const RESISTANCE = 0.12;

const CLOSE_DISTANCE_PT = 45;
const FLICK_SPEED_PT_PER_MS = 0.4;
/** The speed is measured over this last part of a drag. */
const FLICK_WINDOW_MS = 100;
/** How much further a toast moves after the release that closes it. */
const FLIGHT_DISTANCE_PT: Point = { x: 320, y: 120 };

function defaultDirections(position: ToastPosition): SwipeDirection[] {
  if (position === 'center') return ['left', 'right'];
  return [edgeOf(position) === 'top' ? 'up' : 'down', 'left', 'right'];
}

export function swipeDirectionsOf(
  toast: ToastState,
  allowed?: readonly SwipeDirection[],
): readonly SwipeDirection[] {
  return toast.dismissible === false ? [] : (allowed ?? defaultDirections(toast.position));
}

function axisOf({ x, y }: Point): keyof Point {
  return Math.abs(x) > Math.abs(y) ? 'x' : 'y';
}

function directionOf(axis: keyof Point, travel: number): SwipeDirection {
  if (axis === 'x') return travel < 0 ? 'left' : 'right';
  return travel < 0 ? 'up' : 'down';
}

/** Where a released toast flies to, or `undefined` if it should spring back. */
export function flightOf(
  travel: Point,
  velocity: Point,
  directions: readonly SwipeDirection[],
): Point | undefined {
  const axis = axisOf(travel);
  const sign = Math.sign(travel[axis]);
  const speed = velocity[axis] * sign;
  const isFar = Math.abs(travel[axis]) > CLOSE_DISTANCE_PT && speed > -FLICK_SPEED_PT_PER_MS;
  if (!directions.includes(directionOf(axis, sign)) || !(isFar || speed > FLICK_SPEED_PT_PER_MS))
    return;
  return { ...AT_REST, [axis]: travel[axis] + sign * FLIGHT_DISTANCE_PT[axis] };
}

/** What a toast allows. It is read at each move, since the toast can change during a drag. */
export interface DragRules {
  /** The directions that close the toast. It resists in the others. */
  directions: readonly SwipeDirection[];
  /** Whether a drag that starts in another direction is left to the content. @default false */
  sharesGestures?: boolean;
}

export interface Drag {
  /** The toast's offset, or `undefined` while this is still a tap or the content has the drag. */
  move(point: Point, time: number, rules: DragRules): Point | undefined;
  /** Where the toast flies to, or `undefined` if it should spring back. */
  release(time: number, rules: DragRules): Point | undefined;
}

/** Follows one finger along the axis that it first moves on. */
export function startDrag(origin: Point, startTime: number): Drag {
  /** `undefined` until the finger has moved, and `false` if the drag is the content's. */
  let axis: keyof Point | false | undefined;
  let samples = [{ travel: 0, time: startTime }];
  const recent = (now: number) => samples.filter(({ time }) => now - time <= FLICK_WINDOW_MS);

  return {
    move(point, time, { directions, sharesGestures }) {
      const moved = { x: point.x - origin.x, y: point.y - origin.y };
      const closes = (along: keyof Point) => directions.includes(directionOf(along, moved[along]));
      if (Math.hypot(moved.x, moved.y) > TAP_SLOP_PT) {
        axis ??= (!sharesGestures || closes(axisOf(moved))) && axisOf(moved);
      }
      if (!axis) return;
      const travel = moved[axis];
      samples = [...recent(time), { travel, time }];
      return { ...AT_REST, [axis]: closes(axis) ? travel : travel * RESISTANCE };
    },
    release(time, { directions }) {
      const last = samples[samples.length - 1];
      if (!axis || !last) return;
      const first = recent(time)[0] ?? last;
      const speed = (last.travel - first.travel) / Math.max(time - first.time, 1);
      return flightOf({ ...AT_REST, [axis]: last.travel }, { x: speed, y: speed }, directions);
    },
  };
}

const DOUBLE_TAP_MS = 350;
/** How far apart, in points, two taps may be and still count as being at the same spot. */
const DOUBLE_TAP_DISTANCE_PT = 30;

export interface Tap extends Point {
  time: number;
}

/** The times are those of the first tap's release and of the second tap's start. */
export function isDoubleTap(first: Tap, second: Tap): boolean {
  return (
    Math.abs(second.time - first.time) <= DOUBLE_TAP_MS &&
    Math.hypot(second.x - first.x, second.y - first.y) <= DOUBLE_TAP_DISTANCE_PT
  );
}
