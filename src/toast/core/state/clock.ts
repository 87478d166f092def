export interface Clock {
  /** The time in ms, on a clock that the user and the network cannot move. */
  now(): number;
  /** Returns a function that cancels the call. */
  after(ms: number, run: () => void): () => void;
}

interface TimeSource {
  now(): number;
}

/**
 * The fake timers of Jest, Vitest and Sinon can be set up to leave `performance` real. They keep
 * their own on `setTimeout.clock`, and it is the one that agrees with their timers.
 */
function now(): number {
  const fake = (setTimeout as { clock?: { performance?: TimeSource } }).clock?.performance;
  return Math.floor((fake ?? globalThis.performance)?.now?.() ?? Date.now());
}

// The globals are looked up at each call, so that fake timers apply whenever they are installed.
function after(ms: number, run: () => void): () => void {
  const [start, startDate] = [now(), Date.now()];
  // Jest's fake timers pick a timer, run the microtasks, and fire it even if those cleared it.
  let isCancelled = false;
  let cancelRest: (() => void) | undefined;

  const timer = setTimeout(() => {
    if (isCancelled) return;
    // React Native's timers on iOS follow the wall clock, so one fires early if that moves forward.
    const left = ms - (now() - start);
    const isEarly = left > 1 && Date.now() - startDate >= ms;
    if (isEarly && globalThis.navigator?.product === 'ReactNative') cancelRest = after(left, run);
    else run();
  }, ms);

  return () => {
    isCancelled = true;
    clearTimeout(timer);
    cancelRest?.();
  };
}

export const systemClock: Clock = { now, after };

/** The store's one timer, which also measures the time between two changes. */
export interface Timer {
  /** Starts measuring, and calls back after `ms` unless that is `Infinity`. */
  start(ms: number): void;
  /** The time since it was started. */
  read(): number;
  /** Returns that time, and cancels the call. */
  stop(): number;
}

export function createTimer(clock: Clock, onEnd: () => void): Timer {
  let startedAt = 0;
  let length = 0;
  let hasEnded = false;
  let cancel: (() => void) | undefined;

  // A timer that has fired counts in full, since Jest's legacy fake timers move no clock.
  const read = () => (hasEnded ? length : Math.min(Math.max(clock.now() - startedAt, 0), length));

  return {
    read,
    start(ms) {
      startedAt = clock.now();
      length = ms;
      if (ms === Infinity) return;
      cancel = clock.after(ms, () => {
        hasEnded = true;
        onEnd();
      });
    },
    stop() {
      const passed = read();
      cancel?.();
      cancel = undefined;
      hasEnded = false;
      length = 0;
      return passed;
    },
  };
}
