export interface Clock {
  now(): number;
  /** Returns a function that cancels the call. */
  after(ms: number, run: () => void): () => void;
}

// The globals are looked up at each call, so that an app's fake timers apply.
export const systemClock: Clock = {
  now: () => Date.now(),
  after(ms, run) {
    // Jest's fake timers pick a timer, run the microtasks, and fire it even if those cleared it.
    let isCancelled = false;
    const timer = setTimeout(() => isCancelled || run(), ms);
    return () => {
      isCancelled = true;
      clearTimeout(timer);
    };
  },
};

export interface Alarm {
  /** Rings after `ms`, unless that is `Infinity`. */
  set(ms: number): void;
  /** The time since it was set, or 0 if it is not set. */
  read(): number;
  /** Reads it and turns it off. */
  stop(): number;
}

/** The state's one timer, which is also its stopwatch. */
export function createAlarm(clock: Clock, ring: () => void): Alarm {
  let setAt = 0;
  let length = 0;
  let hasRung = false;
  let cancel: (() => void) | undefined;

  // The timer is trusted over the wall clock, which the user or the network can move.
  const read = () => (hasRung ? length : Math.min(Math.max(clock.now() - setAt, 0), length));

  return {
    read,
    set(ms) {
      if (ms === Infinity) return;
      setAt = clock.now();
      length = ms;
      cancel = clock.after(ms, () => {
        hasRung = true;
        ring();
      });
    },
    stop() {
      const passed = read();
      cancel?.();
      cancel = undefined;
      hasRung = false;
      length = 0;
      return passed;
    },
  };
}
