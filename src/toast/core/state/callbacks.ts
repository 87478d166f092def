import { attempt, logError } from '../report';

/** How many further callbacks the first ones may cause before that counts as an endless loop. */
const MAX_CHAIN_LENGTH = 1000;

/** Holds the app's callbacks until a change is complete, since they may call `toast` again. */
export interface CallbackQueue {
  add(callback: () => void): void;
  /** Runs the callbacks one after another, never one inside another. */
  run(): void;
  /**
   * Whether the callbacks are in an endless loop. The store then opens and updates no toast until
   * the queue is empty. That ends the loop, and still lets every `onClose` run.
   */
  isLooping(): boolean;
}

export function createCallbackQueue(): CallbackQueue {
  const pending: (() => void)[] = [];
  /** How many more callbacks may run before it counts as a loop. It is `undefined` between runs. */
  let budget: number | undefined;

  return {
    add: (callback) => void pending.push(callback),
    isLooping: () => budget !== undefined && budget <= 0,
    run() {
      if (budget !== undefined) return;
      for (budget = pending.length + MAX_CHAIN_LENGTH; pending.length > 0; budget--) {
        if (budget === 0) logError('Cut a loop: a callback or subscriber keeps changing toasts.');
        attempt(pending.shift()!);
      }
      budget = undefined;
    },
  };
}
