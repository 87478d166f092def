const MAX_REMEMBERED_WARNINGS = 200;
const warned = new Set<string>();

/** Call it behind a check of `NODE_ENV`, so that bundlers strip the message from production. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  if (warned.size >= MAX_REMEMBERED_WARNINGS) warned.clear();
  warned.add(message);
  console.warn(`[melba] ${message}`);
}

export function forgetWarnings(): void {
  warned.clear();
}

export function logError(error: unknown): void {
  console.error('[melba]', error);
}

/** Runs code that is the app's, or that reads the app's values. A throw is logged and goes no further. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    logError(error);
    return undefined;
  }
}
