import { useCallback, useEffect, useRef, useState, type RefObject } from 'react';
import type { Keyframes } from '../core/motion';
import type { Pose } from '../core/stack';
import type { FillBar } from '../react/useBar';
import { useClientLayoutEffect } from '../react/useClientLayoutEffect';
import type { Move } from '../react/usePlacement';
import { timingOf, transitionOf } from './easing';

// The browser runs all of these, so no frame costs a React render. Test DOMs have no `animate`.

export type ElementRef = RefObject<HTMLDivElement | null>;

const UNITS = { scale: '', scaleX: '', translateX: 'px', rotate: 'deg' };

const transformOf = ({ y, scale }: Pose) => `translateY(${y}px) scale(${scale})`;

export function useMove(move: Move): ElementRef {
  const ref = useRef<HTMLDivElement>(null);
  const [entrance] = useState(move);
  const transform = transformOf(move.to);
  const { opacity } = move.to;
  const transition = `${transitionOf('transform', move.spring)}, opacity ${move.fade}ms`;

  useClientLayoutEffect(() => {
    if (ref.current) Object.assign(ref.current.style, { transition, transform, opacity });
  }, [transition, transform, opacity]);

  // With no last keyframe, each ends wherever the element is going by then.
  useClientLayoutEffect(() => {
    const { from, enter, fade } = entrance;
    if (!from) return;
    ref.current?.animate?.([{ offset: 0, opacity: from.opacity }], {
      duration: fade,
      easing: 'ease',
    });
    if (enter)
      ref.current?.animate?.([{ offset: 0, transform: transformOf(from) }], timingOf(enter));
  }, [entrance]);

  return ref;
}

function play(
  element: HTMLElement | null,
  keyframes: Keyframes,
  fill?: FillMode,
): Animation | undefined {
  const { property, values, duration, loop } = keyframes;
  const transform = values.map((value) => `${property}(${value}${UNITS[property]})`);
  return element?.animate?.({ transform }, { duration, fill, iterations: loop ? Infinity : 1 });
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
