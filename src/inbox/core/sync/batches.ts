// Decides which changes go in the next batch. The size halves after a failure and doubles after a
// success, so it finds what the service can take without knowing why a batch failed.
import { countBytes } from '../model/message';
import { isMark, type Change } from '../model/queue';
import type { InboxChanges } from '../types';

const MAX_BATCH_BYTES = 500_000;
/** After a larger batch has failed, this many have to succeed before the size grows again. */
const SUCCESSES_BEFORE_GROWTH = 3;
/** With the back-off, this many failures span the minute in which most rate limits are lifted. */
const RATE_LIMIT_FAILURES = 6;

export function toChanges(batch: Change[]): InboxChanges {
  const ofKind = (wanted: Change['kind']) => batch.filter(({ kind }) => kind === wanted);
  const ids = (kind: Change['kind']) => ofKind(kind).flatMap(({ id }) => id ?? []);
  const items = (changes: Change[]) => [...new Set(changes.flatMap(({ item }) => item ?? []))];
  const changes: InboxChanges = {
    read: ids('read'),
    unread: ids('unread'),
    removed: ids('remove'),
    written: items(ofKind('write')),
    changed: items(batch.filter((change) => change.kind === 'write' || isMark(change))),
  };
  for (const change of batch) if (change.kind === 'readAll') changes.readAll = change.upTo;
  return changes;
}

/** A change is in `changed` as a whole item, and in its own list as an item or an id. */
function bytesOf({ kind, id, item }: Change): number {
  const itemBytes = item ? countBytes(JSON.stringify(item)) + 1 : 0;
  return itemBytes + (kind === 'write' ? itemBytes : countBytes(JSON.stringify(id ?? '')) + 1);
}

export class Batches {
  private size = Infinity;
  private lastGoodSize = 0;
  private failuresInARow = 0;
  private successesToWait = 0;
  /** The ids that were moved behind the rest, each with its turn. */
  private turns = new Map<unknown, number>();
  private lastTurn = 0;

  /** Takes the sendable changes of each id, oldest first. */
  next(sendable: Change[][]): Change[] {
    const turnOf = ([first]: Change[]) => this.turns.get(first!.id) ?? 0;
    const batch: Change[] = [];
    // The rest of the body is the names of the lists.
    let bytes = 100;
    for (const change of sendable.sort((a, b) => turnOf(a) - turnOf(b)).flat()) {
      bytes += bytesOf(change);
      if (batch.length >= this.size || (batch.length > 0 && bytes > MAX_BATCH_BYTES)) break;
      batch.push(change);
    }
    return batch;
  }

  succeeded(batch: Change[]): void {
    this.failuresInARow = 0;
    this.lastGoodSize = batch.length;
    if (this.successesToWait > 0) this.successesToWait -= 1;
    else this.size *= 2;
    for (const { id } of batch) this.turns.delete(id);
  }

  /** The service has refused something in the batch, and the halves will tell what. */
  split(batch: Change[]): void {
    this.size = Math.ceil(batch.length / 2);
  }

  failed(batch: Change[], status: unknown): void {
    this.failuresInARow += 1;
    if (this.failuresInARow === 1 && this.lastGoodSize > 0)
      this.successesToWait = SUCCESSES_BEFORE_GROWTH;

    // Under a limit on calls, smaller batches would only need more calls.
    const isRateLimited = status === 429 && this.failuresInARow <= RATE_LIMIT_FAILURES;
    this.split(batch);
    if (isRateLimited) this.size = Math.max(this.size, this.lastGoodSize);

    // One failure of a whole batch says little about its changes, so they keep their place.
    if (batch.length === 1 || this.failuresInARow > 1)
      for (const { id } of batch) this.turns.set(id, ++this.lastTurn);
  }
}
