// Sends the queue to the service, one batch at a time.
import { hasUnsent, sendableChanges, settle, type Change, type Outcome } from '../model/queue';
import { withRetries } from '../retry';
import { withWebLock } from '../webLock';
import { Batches, toChanges } from './batches';
import { REQUEST_TIMEOUT_MS, startRequest, type RemoteRequest, type SyncContext } from './request';

/** The 4xx statuses that can pass: after a sign-in, a timeout, a conflict or a rate limit. */
const RETRIED_STATUSES = [401, 403, 408, 409, 429];
/** A save takes a pass over every item, so a run of small batches is saved only this often. */
const SAVE_INTERVAL_MS = 1000;
const LOCK_WAIT_MS = 2 * REQUEST_TIMEOUT_MS;

export interface Sender {
  /** Sends what is unsent, unless a failure has set a time for that. */
  wake(): void;
  /** Sends what is unsent, without waiting for the back-off. */
  sendNow(): void;
  isSending(): boolean;
  /** Aborts the call that is under way, if there is one, and returns a promise for its end. */
  close(): Promise<unknown> | undefined;
}

const statusOf = (error: unknown) => Number((Object(error) as { status?: unknown }).status);

const isRefusal = (status: number) =>
  status >= 400 && status < 500 && !RETRIED_STATUSES.includes(status);

function refusalOf({ kind, id }: Change, cause: unknown): Error {
  const status = statusOf(cause);
  const change = id === undefined ? kind : `${kind} of "${id}"`;
  const { message = '' } = Object(cause) as { message?: unknown };
  const text = `The service refused a change (${change}) with ${status}, so it is dropped. ${message}`;
  return Object.assign(new Error(text.trim()), { cause, status });
}

/** `reload` brings back the service's own state of an item whose change it has refused. */
export function createSender(context: SyncContext, reload: () => void): Sender {
  const { remote, persistence, key, save, report } = context;
  // With the lock, two tabs do not both send the queue that they share.
  const sendAlone = () => withWebLock(`melba:send:${key}`, LOCK_WAIT_MS, sendQueue);
  const sending = withRetries(sendAlone, report, wake);
  let batches = new Batches();
  let current: { request: RemoteRequest; end: Promise<unknown> } | undefined;

  /** Resolves to the error, in a box since anything can be thrown, or to nothing for a success. */
  async function sendBatch(batch: Change[]): Promise<{ error: unknown } | undefined> {
    const { wipes } = persistence;
    const request = startRequest('store', (signal) => remote.store(toChanges(batch), { signal }));

    function record(outcome: Outcome): void {
      current = undefined;
      if (wipes !== persistence.wipes) return;
      persistence.edit((contents, edit) => {
        for (const change of batch) settle(contents, change, outcome, edit);
      });
    }

    const end = request.answer.then(
      () => void record('taken'),
      (error: unknown) => {
        // A closed inbox reports nothing, so it leaves the change for the next one.
        const isFinal = batch.length === 1 && isRefusal(statusOf(error)) && !persistence.isClosed;
        record(isFinal ? 'refused' : 'unknown');
        return { error };
      },
    );
    current = { request, end };
    return end;
  }

  /** Sends batches until the queue is empty. It throws at a failure that has to be waited out. */
  async function sendBatches(refused: Map<Change, unknown>): Promise<void> {
    for (let savedAt = Date.now(); !persistence.isClosed;) {
      const batch = batches.next(sendableChanges(persistence.contents));
      if (batch.length === 0) return void (batches = new Batches());
      const failure = await sendBatch(batch);
      if (persistence.isClosed) return;

      const status = statusOf(failure?.error);
      if (!failure) {
        batches.succeeded(batch);
        sending.resetDelay();
      } else if (isRefusal(status)) {
        batches.split(batch);
        if (batch.length === 1) refused.set(batch[0]!, failure.error);
      } else {
        batches.failed(batch, status);
        throw failure.error;
      }

      if (Date.now() - savedAt < SAVE_INTERVAL_MS) continue;
      await save();
      savedAt = Date.now();
    }
  }

  function reportRefusals(refused: Map<Change, unknown>): void {
    const isServices = ({ id }: Change) =>
      id === undefined || persistence.contents.records.get(id)?.isFromService;
    refused.forEach((cause, change) => report(refusalOf(change, cause)));
    if (persistence.isClosed) return;
    if ([...refused.keys()].some(isServices)) reload();
    // `onError` may have added an item, and if that is refused too, the two would loop.
    if (hasUnsent(persistence.contents)) sending.runLater();
  }

  async function sendQueue(): Promise<void> {
    // The read tells what another tab has sent, and whether the storage was wiped at a logout.
    if (!persistence.isClosed) await save();
    const refused = new Map<Change, unknown>();
    try {
      await sendBatches(refused);
    } finally {
      if (!persistence.isClosed) await save();
      if (refused.size > 0) reportRefusals(refused);
    }
  }

  function sendNow(): void {
    if (!persistence.isClosed && hasUnsent(persistence.contents)) void sending.run();
  }

  function wake(): void {
    if (!sending.isBusy()) sendNow();
  }

  return {
    wake,
    sendNow,
    isSending: () => current !== undefined,
    close() {
      sending.stop();
      current?.request.abort();
      return current?.end;
    },
  };
}
