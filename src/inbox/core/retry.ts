const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;

export interface RetriedTask {
  /** Runs the work now. Everyone who asks before a run starts shares that run. */
  run(): Promise<void>;
  /** Runs it now or, while it is failing, in a second, so that a change made by `onError` cannot loop. */
  runSoon(): void;
  /** Runs it in a second. */
  runLater(): void;
  /** Starts the back-off again from one second. */
  resetDelay(): void;
  /** Whether a run is under way or scheduled. */
  isBusy(): boolean;
  /** Ends the retries for good. */
  stop(): void;
}

/** A timer that does not keep a test runner or a server from exiting. Returns a way to cancel it. */
export function setUnrefTimer(callback: () => void, ms: number): () => void {
  const timer = setTimeout(callback, ms);
  (timer as { unref?(): void }).unref?.();
  return () => clearTimeout(timer);
}

/** Runs never overlap. One that fails is reported and retried, with exponential back-off. */
export function withRetries(
  work: () => Promise<void>,
  onFailure: (error: unknown) => void,
  onSuccess?: () => void,
): RetriedTask {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  let scheduled: { ms: number; cancel(): void } | undefined;
  let delay = FIRST_RETRY_MS;
  let isRunning = false;
  let isStopped = false;

  async function start(): Promise<void> {
    next = undefined;
    scheduled?.cancel();
    scheduled = undefined;
    isRunning = true;
    await work();
    isRunning = false;
    delay = FIRST_RETRY_MS;
    onSuccess?.();
  }

  function runIn(ms: number): void {
    scheduled?.cancel();
    if (!isStopped) scheduled = { ms, cancel: setUnrefTimer(run, ms) };
  }

  function fail(error: unknown): void {
    isRunning = false;
    runIn(delay);
    delay = Math.min(delay * 2, LONGEST_RETRY_MS);
    onFailure(error);
  }

  function run(): Promise<void> {
    if (!next) {
      next = last.then(start);
      last = next.catch(fail);
    }
    return next;
  }

  return {
    run,
    runSoon() {
      const isFailing = delay > FIRST_RETRY_MS;
      if (!isFailing) void run();
      else if (scheduled?.ms !== FIRST_RETRY_MS) runIn(FIRST_RETRY_MS);
    },
    runLater: () => runIn(FIRST_RETRY_MS),
    resetDelay: () => void (delay = FIRST_RETRY_MS),
    isBusy: () => isRunning || next !== undefined || scheduled !== undefined,
    stop() {
      isStopped = true;
      scheduled?.cancel();
    },
  };
}
