import type { Clock } from './clock';
import { attempt } from './report';

/** Callbacks that keep causing more callbacks get this many turns before the app gets one. */
const CHAIN_LIMIT = 500;

export interface CallbackQueue {
  pending: (() => void)[];
  run(): void;
}

/** Holds the app's callbacks until the state is sound, since they may call `toast` again. */
export function createCallbackQueue(clock: Clock): CallbackQueue {
  const pending: (() => void)[] = [];
  let isRunning = false;
  let cancelNextTurn: (() => void) | undefined;

  function run(): void {
    if (isRunning) return;
    isRunning = true;
    for (let turns = pending.length + CHAIN_LIMIT; turns > 0 && pending.length > 0; turns--) {
      attempt(pending.shift()!);
    }
    isRunning = false;
    cancelNextTurn?.();
    cancelNextTurn = pending.length > 0 ? clock.after(1, run) : undefined;
  }

  return { pending, run };
}
