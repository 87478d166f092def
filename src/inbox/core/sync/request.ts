// Sync keeps the contents and the app's service in step: `loader.ts` reads, and `sender.ts` writes.
//
// Invariants:
// - No call of the app's waits for the service, except `close()`.
// - Only intents are sent, at least once, and in order for each id. One batch is sent at a time.
// - An intent leaves the queue when the service takes it or refuses it for good. Any other failure
//   moves it behind the rest, so that it cannot block them.
// - An answer is ignored if the storage was wiped after it was asked for.
import { setUnrefTimer } from '../retry';
import type { Persistence } from '../storage/persistence';
import type { InboxRemote } from '../types';

export const REQUEST_TIMEOUT_MS = 30_000;

/** What the loader and the sender are given by their inbox. */
export interface SyncContext {
  remote: InboxRemote<unknown>;
  persistence: Persistence;
  key: string;
  limit: number;
  /** Reads and writes the storage. It never rejects, since a failure is reported and retried there. */
  save(): Promise<void>;
  onChange(): void;
  report(error: unknown): void;
}

export interface RemoteRequest {
  /** Settles as the call does, or rejects after the timeout. */
  answer: Promise<unknown>;
  /** Aborts the signal. `answer` still waits for the call. */
  abort(): void;
  /** Aborts the signal, and rejects `answer` at once. */
  abandon(): void;
}

export function startRequest(
  name: keyof InboxRemote,
  call: (signal: AbortSignal) => unknown,
): RemoteRequest {
  const controller = new AbortController();
  const abort = () => controller.abort();
  let abandon = abort;
  const answer = new Promise((resolve, reject) => {
    abandon = () => {
      reject(new Error(`The inbox's remote.${name}() gave no answer in 30 s.`));
      abort();
    };
    new Promise((settle) => settle(call(controller.signal))).then(resolve, reject);
  });
  const cancelTimer = setUnrefTimer(abandon, REQUEST_TIMEOUT_MS);
  return { answer: answer.finally(cancelTimer), abort, abandon };
}
