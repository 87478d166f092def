import type { ToastId } from '../../toast/core/types';
import { countBytes } from './message';
import { isSame, isUnsent, type InboxRecord } from './records';
import { expectList, readList } from './remoteList';
import { setQuietTimer, withRetries } from './retry';
import type { Edit, Saver } from './saver';
import type { InboxRemote } from './types';

const PATIENCE = 30_000;
/** A server that refuses a larger body would hold up every later change. */
const BATCH_BYTES = 500_000;

function inBatches(records: InboxRecord[]): InboxRecord[][] {
  const batches: InboxRecord[][] = [];
  let room = 0;
  for (const record of records) {
    const bytes = countBytes(JSON.stringify(record.item ?? record.id)) + 1;
    if (bytes > room) {
      batches.push([]);
      room = BATCH_BYTES;
    }
    batches[batches.length - 1]!.push(record);
    room -= bytes;
  }
  return batches;
}

interface Local {
  saver: Saver;
  /** Reads and writes the storage. A failure is reported there. */
  save(): Promise<void>;
  onChange(): void;
  report(error: unknown): void;
}

export interface RemoteLink {
  isRefreshing(): boolean;
  refresh(): Promise<void>;
  /** Keeps an edit of an unknown id for a list that is on its way; none forgets the last. */
  repeatAfterList(id: ToastId, edit: Edit | undefined): void;
  /** Sends what is unsent, unless a failure has set a time for that. */
  send(): void;
  close(): void;
}

/** Keeps the local copy and the app's service in step. Nothing local ever waits for it. */
export function linkToRemote(
  remote: InboxRemote,
  { saver, save, onChange, report }: Local,
): RemoteLink {
  const sending = withRetries(sendUnsent, report);
  const waits = new Set<() => void>();
  const earlyEdits = new Map<ToastId, Edit>();
  let started = 0;
  let finished = 0;
  let taken = 0;

  /** Rejects if the answer takes too long, and resolves to nothing if the inbox closes first. */
  function ask(name: keyof InboxRemote, call: () => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const giveUp = () =>
        reject(new Error(`The inbox's remote.${name}() gave no answer in 30 s.`));
      const end = (settle: (outcome: unknown) => void) => (outcome?: unknown) => {
        cancelTimer();
        waits.delete(abandon);
        settle(outcome);
      };
      const cancelTimer = setQuietTimer(end(giveUp), PATIENCE);
      const abandon = end(resolve);
      waits.add(abandon);
      new Promise((answer) => answer(call())).then(abandon, end(reject));
    });
  }

  function acknowledge(batch: InboxRecord[], isTaken: boolean): void {
    const { copy } = saver;
    for (const { id, item, remote: asSent } of batch) {
      const record = copy.records.get(id);
      if (!record?.remote) continue;
      const { changed } = record.remote;
      if (changed === asSent?.changed) {
        if (isTaken) copy.put({ ...record, remote: { ...record.remote, sent: changed } });
      } else if (!isSame(item, record.item)) {
        // Another tab may have sent something newer, which this batch may have landed on.
        copy.put(copy.unsent(record));
      }
    }
  }

  async function sendUnsent(): Promise<void> {
    // The read tells what another tab has sent, and whether the storage was wiped at a logout.
    await save();
    const { copy, isLoaded } = saver;
    const unsent = [...copy.records.values()]
      .filter(isUnsent)
      .sort((a, b) => a.remote!.changed - b.remote!.changed);
    const tried: [batch: InboxRecord[], isTaken: boolean][] = [];
    const isWiped = () => isLoaded && copy !== saver.copy;
    let answer: Promise<unknown> | undefined;

    for (const batch of inBatches(unsent)) {
      if (saver.isClosed || isWiped()) break;
      const changed = batch.flatMap(({ item }) => item ?? []);
      const removed = batch.filter(({ item }) => !item).map(({ id }) => id);
      answer = ask('store', () => remote.store({ changed, removed }));
      const isTaken = await answer.then(
        () => true,
        () => false,
      );
      tried.push([batch, isTaken]);
      if (!isTaken) break;
    }

    if (!answer || saver.isClosed) return;
    await save();
    if (saver.isClosed) return;
    if (!isWiped()) for (const [batch, isTaken] of tried) acknowledge(batch, isTaken);
    void save().then(send);
    await answer;
  }

  function send(): void {
    const mayStart = !saver.isClosed && !sending.isBusy();
    if (mayStart && [...saver.copy.records.values()].some(isUnsent)) void sending.run();
  }

  async function load(number: number): Promise<void> {
    await save();
    if (saver.isClosed) return;
    const { copy, isLoaded } = saver;
    const take = expectList(copy);
    const answer = await ask('load', () => remote.load());
    if (saver.isClosed) return;
    const list = readList(answer, report);
    // A list with nothing good in it is nonsense, and not an empty inbox.
    if (list.messages.length === 0 && (answer as []).length > 0) return;
    await save();
    if (saver.isClosed || (isLoaded && copy !== saver.copy) || number < taken) return;
    taken = number;
    const unknown = [...earlyEdits].filter(([id]) => !saver.copy.records.has(id));
    const takeIn: Edit = (own) => {
      (own === copy ? take : expectList(own))(list);
      for (const [, edit] of unknown) edit(own);
    };
    // Before the storage has been read, the list has to be taken in again with what that brings.
    if (saver.isLoaded) takeIn(saver.copy);
    else saver.edit(takeIn);
    onChange();
    await save();
  }

  return {
    isRefreshing: () => finished < started && !saver.isClosed,
    async refresh() {
      const number = ++started;
      onChange();
      void sending.run();
      await load(number).catch(report);
      finished = Math.max(finished, number);
      if (finished === started) earlyEdits.clear();
      onChange();
    },
    repeatAfterList(id, edit) {
      if (edit && finished < started) earlyEdits.set(id, edit);
      else earlyEdits.delete(id);
    },
    send,
    close() {
      sending.stop();
      waits.forEach((abandon) => abandon());
    },
  };
}
