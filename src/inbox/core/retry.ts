const FIRST_RETRY = 1000;
const LAST_RETRY = 60_000;

/**
 * Returns a function that asks for `work` to run. Runs never overlap, all who ask before one
 * starts share it, and one that fails is reported and tried again, later each time.
 */
export function withRetries(
  work: () => Promise<void>,
  report: (error: unknown) => void,
): () => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let delay = FIRST_RETRY;

  async function run(): Promise<void> {
    next = undefined;
    clearTimeout(retry);
    await work();
    delay = FIRST_RETRY;
  }

  function onFailure(error: unknown): void {
    retry = setTimeout(ask, delay);
    // A retry must not keep a test runner or a server from exiting.
    (retry as { unref?(): void }).unref?.();
    delay = Math.min(delay * 2, LAST_RETRY);
    report(error);
  }

  function ask(): Promise<void> {
    if (!next) {
      next = last.then(run);
      last = next.catch(onFailure);
    }
    return next;
  }

  return ask;
}
