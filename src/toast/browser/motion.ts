import { useCallback, useEffect, useRef, type RefObject } from 'react';
import type { Keyframes, Move, Pose } from '../core/layout/motion';
import { keepIfShallowEqual } from '../core/keepIfShallowEqual';
import type { FillBar } from '../react/card/useBar';
import { useClientLayoutEffect } from '../react/useClientLayoutEffect';
import { timingOf, transitionOf } from './easing';

// The browser runs all of these, so no frame costs a React render. Test DOMs have no `animate`.

export type ElementRef = RefObject<HTMLDivElement | null>;

const UNITS = { scale: '', scaleX: '', translateX: 'px', rotate: 'deg' };

const transformOf = ({ y = 0, scale = 1 }: Partial<Pose>) => `translateY(${y}px) scale(${scale})`;

function place(element: HTMLElement, pose: Partial<Pose>, transition: string): void {
  Object.assign(element.style, {
    transition,
    transform: transformOf(pose),
    opacity: pose.opacity ?? 1,
  });
}

function animate(
  element: HTMLElement | null,
  transform: string[],
  options: KeyframeAnimationOptions,
): Animation | undefined {
  const animation = element?.animate?.({ transform }, options);
  // happy-dom reports a cancelled animation as an unhandled rejection, which fails an app's tests.
  animation?.finished?.catch(() => {});
  return animation;
}

/** Transitions alone: an animation on the same property would take both off the compositor. */
export function useMove(move: Move): ElementRef {
  const ref = useRef<HTMLDivElement>(null);
  const last = useRef<Partial<Pose>>(undefined);

  useClientLayoutEffect(() => {
    const { to, from, enter, spring, fade } = move;
    const element = ref.current;
    if (!element || keepIfShallowEqual(last.current, to) === last.current) return;
    const isFirst = !last.current;
    const enters = isFirst && from;
    last.current = to;
    if (enters && enter && to.y === undefined) {
      // What stays in one place has no later move to blend with, and so needs no style read.
      animate(element, [from, to].map(transformOf), timingOf(enter));
      return;
    }
    if (enters) {
      place(element, from, 'none');
      // Reading a style makes it the one that the transition starts from.
      void getComputedStyle(element).opacity;
    }
    const transition = `${transitionOf('transform', enters ? enter : spring)}, opacity ${fade}ms`;
    // What has no entrance starts in its place, or it would run a transition that moves nothing.
    place(element, to, isFirst && !from ? 'none' : transition);
  });

  return ref;
}

function play(
  element: HTMLElement | null,
  keyframes: Keyframes,
  fill?: FillMode,
): Animation | undefined {
  const { property, values, duration, loop } = keyframes;
  const transform = values.map((value) => `${property}(${value}${UNITS[property]})`);
  const iterations = loop ? Infinity : 1;
  return animate(element, transform, { duration, fill, iterations });
}

/** Plays each time `run` changes to something other than 0. */
export function useKeyframes(keyframes: Keyframes, run: number): ElementRef {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const animation = run ? play(ref.current, keyframes) : undefined;
    return () => animation?.cancel();
  }, [keyframes, run]);
  return ref;
}

/** The first fill comes before the first paint, so only a phone needs the initial share. */
export function useFill(_initial?: number): [ElementRef, FillBar] {
  const ref = useRef<HTMLDivElement>(null);
  const running = useRef<Animation>(undefined);
  const fill = useCallback<FillBar>((from, to, duration) => {
    running.current?.cancel();
    running.current = play(
      ref.current,
      { property: 'scaleX', values: [from, to], duration },
      'both',
    );
  }, []);
  return [ref, fill];
}
