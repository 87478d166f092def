import { attempt } from '../report';
import type { Clock } from './clock';

/** Callbacks that keep causing more callbacks get this many turns before the app gets one. */
const CHAIN_LIMIT = 500;

export interface CallbackQueue {
  pending: (() => void)[];
  run(): void;
}

/** Holds the app's callbacks until the state is sound, since they may call `toast` again. */
export function createCallbackQueue(clock: Clock): CallbackQueue {
  const pending: (() => void)[] = [];
  let isBusy = false;

  function takeTurn(): void {
    isBusy = true;
    for (let turns = pending.length + CHAIN_LIMIT; turns > 0 && pending.length > 0; turns--) {
      attempt(pending.shift()!);
    }
    // It stays busy until the next turn, or the render that this one caused would start it early.
    isBusy = pending.length > 0;
    if (isBusy) clock.after(1, takeTurn);
  }

  return { pending, run: () => isBusy || takeTurn() };
}
