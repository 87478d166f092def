export interface Clock {
  /** Monotonic time in ms, which does not jump when the device's date is changed. */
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
  // Jest's fake timers choose the next timer, run the microtasks, and then fire it even if one of
  // those has cleared it. So `clearTimeout` alone does not cancel the call.
  let isCancelled = false;
  let cancelRest: (() => void) | undefined;

  const timer = setTimeout(() => {
    if (isCancelled) return;
    // React Native's timers on iOS follow the wall clock, so one fires early if that moves forward.
    // We then wait for the rest. https://github.com/facebook/react-native/issues/11732 has the
    // cause.
    const leftMs = ms - (now() - start);
    const isEarly = leftMs > 1 && Date.now() - startDate >= ms;
    if (isEarly && globalThis.navigator?.product === 'ReactNative') cancelRest = after(leftMs, run);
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
  let lengthMs = 0;
  let hasEnded = false;
  let cancel: (() => void) | undefined;

  // A timer that has fired counts in full, since Jest's legacy fake timers move no clock.
  const read = () =>
    hasEnded ? lengthMs : Math.min(Math.max(clock.now() - startedAt, 0), lengthMs);

  return {
    read,
    start(ms) {
      startedAt = clock.now();
      lengthMs = ms;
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
      lengthMs = 0;
      return passed;
    },
  };
}
