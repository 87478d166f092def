import { isOpen } from './record';
import { close, type State } from './state';

export function closeAborted(state: State): void {
  for (const record of state.records) {
    if (isOpen(record) && record.toast.signal?.aborted) close(state, record, 'dismiss');
  }
}

/** Returns a function that listens to the signals of the open toasts, and lets go of all others. */
export function createAbortWatcher(onAbort: () => void): (state: State) => void {
  let watched = new Set<AbortSignal>();

  return ({ records }) => {
    const before = watched;
    watched = new Set(records.flatMap((record) => (isOpen(record) && record.toast.signal) || []));
    for (const old of before) if (!watched.has(old)) old.removeEventListener('abort', onAbort);
    for (const signal of watched)
      if (!before.has(signal)) signal.addEventListener('abort', onAbort);
  };
}
