import { isOpen, type ToastRecord } from './record';

/** Returns a function that listens to the signals of the open toasts, and lets go of all others. */
export function createAbortWatcher(onAbort: () => void): (records: ToastRecord[]) => void {
  let watched = new Set<AbortSignal>();

  return (records) => {
    const signals = new Set(
      records.flatMap((record) => (isOpen(record) && record.toast.signal) || []),
    );
    for (const old of watched) if (!signals.has(old)) old.removeEventListener('abort', onAbort);
    for (const signal of signals)
      if (!watched.has(signal)) signal.addEventListener('abort', onAbort);
    watched = signals;
  };
}
