import { isFunction } from '../../toast/core/input/checks';
import { calls, isToastAction, type Call } from './calls';

/** A new handler is no change to the user, and a button is known by its label. */
function isSame(before: unknown, after: unknown): boolean {
  const [first, second] = [before, after] as Call['action'][];
  if (isToastAction(first) && isToastAction(second)) return first.label === second.label;
  return before === after || (isFunction(before) && isFunction(after));
}

/** Shows a toast, or patches the open one with its id. A promise passes an `owner` to claim the id. */
export function show(given: Call, owner?: object): void {
  const before = calls.findOpen(given.id);
  // A patch keeps every option that it does not name, but for the duration.
  const call: Call = { duration: undefined, ...given };
  if (before) {
    // New text leaves a promise's toast waiting. An outcome ends the wait, whoever gives it.
    if (!owner && call.variant !== 'info' && call.variant !== 'loading') {
      call.promiseOptions = undefined;
    }
    const names = Object.keys(call) as (keyof Call)[];
    const isChange = names.some((name) => !isSame(before[name], call[name]));
    call.changes = (before.changes ?? 0) + Number(isChange);
    call.patches = (before.patches ?? 0) + 1;
  }
  calls.show(call, owner);
}
