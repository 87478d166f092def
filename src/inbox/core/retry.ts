const FIRST_RETRY = 1000;
const LAST_RETRY = 60_000;

export interface Retried {
  /** Asks for the work to run. All who ask before a run starts share it. */
  run(): Promise<void>;
  /** Runs it now or, after a failure, within a second: a change that `onError` makes must not loop. */
  runSoon(): void;
  /** Whether a run is under way, or has a time set. */
  isBusy(): boolean;
  /** Ends the retries for good. */
  stop(): void;
}

/** A timer that does not keep a test runner or a server from exiting. Returns a way to cancel it. */
export function setQuietTimer(ring: () => void, ms: number): () => void {
  const timer = setTimeout(ring, ms);
  (timer as { unref?(): void }).unref?.();
  return () => clearTimeout(timer);
}

/** Runs never overlap, and one that fails is reported and tried again, later each time. */
export function withRetries(work: () => Promise<void>, report: (error: unknown) => void): Retried {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  let cancelRetry: (() => void) | undefined;
  let delay = FIRST_RETRY;
  let isRetryFar = false;
  let isRunning = false;
  let isStopped = false;

  async function start(): Promise<void> {
    next = undefined;
    cancelRetry?.();
    cancelRetry = undefined;
    isRunning = true;
    await work();
    isRunning = false;
    delay = FIRST_RETRY;
  }

  function retryIn(ms: number): void {
    cancelRetry?.();
    cancelRetry = setQuietTimer(run, ms);
    isRetryFar = ms > FIRST_RETRY;
  }

  function onFailure(error: unknown): void {
    isRunning = false;
    if (!isStopped) retryIn(delay);
    delay = Math.min(delay * 2, LAST_RETRY);
    report(error);
  }

  function run(): Promise<void> {
    if (!next) {
      next = last.then(start);
      last = next.catch(onFailure);
    }
    return next;
  }

  return {
    run,
    runSoon() {
      const isFailing = delay > FIRST_RETRY;
      if (!isFailing) void run();
      else if (!cancelRetry || isRetryFar) retryIn(FIRST_RETRY);
    },
    isBusy: () => isRunning || next !== undefined || cancelRetry !== undefined,
    stop() {
      isStopped = true;
      cancelRetry?.();
    },
  };
}
