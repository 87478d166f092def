import { useCallback, useEffect, useRef, type RefObject } from 'react';
import type { Keyframes, Move, Pose } from '../core/layout/motion';
import { keepIfShallowEqual } from '../core/keepIfShallowEqual';
import type { FillBar } from '../react/card/useBar';
import { useClientLayoutEffect } from '../react/useClientLayoutEffect';
import { timingOf, transitionOf } from './easing';

// These hooks use CSS transitions and the Web Animations API, so no frame costs a React render.
// `animate` is called optionally, because jsdom does not have it.

export type ElementRef = RefObject<HTMLDivElement | null>;

const UNITS = { scale: '', scaleX: '', translateX: 'px', rotate: 'deg' };

const transformOf = ({ y = 0, scale = 1 }: Partial<Pose>) => `translateY(${y}px) scale(${scale})`;

function setPose(element: HTMLElement, pose: Partial<Pose>, transition: string): void {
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

/**
 * Animates an element to `move.to`. An element that can move uses only CSS transitions, because a
 * Web Animation on the same property would take both off the compositor thread.
 */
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
      // An element with no `y`, such as an icon, never gets a later transition. So it can enter
      // with a Web Animation, which avoids the forced style calculation below.
      animate(element, [from, to].map(transformOf), timingOf(enter));
      return;
    }
    if (enters) {
      setPose(element, from, 'none');
      // Reading a computed style makes the browser apply `from`, so the transition starts there.
      void getComputedStyle(element).opacity;
    }
    const transition = `${transitionOf('transform', enters ? enter : spring)}, opacity ${fade}ms`;
    // An element with no entrance gets its first pose without a transition, which would cost work
    // and move nothing.
    setPose(element, to, isFirst && !from ? 'none' : transition);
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

/**
 * Drives a progress bar. The first fill happens before the first paint, so `_initial` is unused. It
 * is there to match the hook in motion.native.tsx.
 */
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
