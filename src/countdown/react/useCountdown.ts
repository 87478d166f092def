import { useCallback, useState, useSyncExternalStore } from 'react';
import { setTimeLeft, timeLeft, watchDeadline } from '../core/deadlines';

const DEFAULT_SECONDS = 60;

export interface CountdownOptions {
  /** Names the countdown, so that it goes on while its screen is gone, and after a reload. @default none */
  id?: string | number;
}

export interface Countdown {
  /** The whole seconds that are left; 0 when it is not running. */
  remaining: number;
  /** Whether it is counting. */
  running: boolean;
  /** Starts it, or restarts it, with the full time. */
  start(): void;
  /** Stops it. */
  reset(): void;
}

function toMs(seconds: number): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds * 1000;
  if (process.env.NODE_ENV !== 'production') {
    console.warn(
      `[melba] A countdown's "seconds" cannot be the ${typeof seconds} ${String(seconds)}, so it is 60.`,
    );
  }
  return DEFAULT_SECONDS * 1000;
}

/**
 * Counts down to a deadline, so it is right after the app was in the background.
 *
 * @example
 * const { remaining, running, start } = useCountdown(30, { id: 'sign-in' });
 */
export function useCountdown(seconds = DEFAULT_SECONDS, options?: CountdownOptions): Countdown {
  const [ownKey] = useState({});
  const key = options?.id ?? ownKey;
  const remaining = useSyncExternalStore(
    useCallback((onChange: () => void) => watchDeadline(key, onChange), [key]),
    () => Math.ceil(timeLeft(key) / 1000),
    () => 0,
  );

  return {
    remaining,
    running: remaining > 0,
    start: useCallback(() => setTimeLeft(key, toMs(seconds)), [key, seconds]),
    reset: useCallback(() => setTimeLeft(key, 0), [key]),
  };
}
