import type { ToastId } from '../../toast/core/types';
import type { InboxItem } from './types';

/** How a record stands with the app's service. */
export interface Standing {
  /** The stamp of the last change that was made here, and of the last that the service has taken. */
  changed: number;
  sent: number;
  /** It came from the service, and goes when that no longer lists it. */
  isListed: boolean;
}

/**
 * All that is known about one id. Each stamp says when a part last changed, which is what lets two
 * tabs' versions merge in either order. A record with no item is a removal.
 */
export interface InboxRecord {
  id: ToastId;
  item?: InboxItem;
  added: number;
  edited: number;
  marked: number;
  remote?: Standing;
}

export type Records = Map<ToastId, InboxRecord>;

export const NO_STANDING: Standing = { changed: 0, sent: 0, isListed: false };

export const removal = (id: ToastId, stamp: number, remote?: Standing): InboxRecord => ({
  id,
  added: stamp,
  edited: stamp,
  marked: stamp,
  remote,
});

export const isUnsent = ({ remote }: InboxRecord): boolean =>
  !!remote && remote.changed > remote.sent;

export const isSame = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

function mergeItems(stored: InboxRecord, own: InboxRecord): InboxRecord {
  const ownWins = own.edited > stored.edited || (own.edited === stored.edited && !own.item);
  const [winner, loser] = ownWins ? [own, stored] : [stored, own];
  if (!winner.item || !loser.item || loser.marked <= winner.marked) return winner;
  return { ...winner, marked: loser.marked, item: { ...winner.item, read: loser.item.read } };
}

export function merge(stored: InboxRecord | undefined, own: InboxRecord): InboxRecord {
  if (!stored) return own;
  if (!stored.remote && !own.remote) return mergeItems(stored, own);

  const sent = Math.max(stored.remote?.sent ?? 0, own.remote?.sent ?? 0);
  const changedAt = ({ remote }: InboxRecord) => remote?.changed ?? 0;
  const [last, other] = changedAt(own) > changedAt(stored) ? [own, stored] : [stored, own];
  // What the service has said never undoes a change that it has yet to hear of.
  const merged = changedAt(last) > sent && !isUnsent(other) ? last : mergeItems(stored, own);
  // Two changes at once can give an item that neither has sent.
  const isNews = isUnsent(other) && !isSame(merged.item, last.item);
  const isListed = merged.remote?.isListed ?? false;
  return { ...merged, remote: { changed: changedAt(last) + Number(isNews), sent, isListed } };
}

export function newestFirst(records: Records): InboxRecord[] {
  return [...records.values()].sort((a, b) => b.added - a.added);
}

/** The records that have to go for `limit` items to remain: the oldest read, then the oldest. */
export function beyondLimit(records: Records, limit: number): InboxRecord[] {
  const live = newestFirst(records).filter(({ item }) => item);
  const unread = live.filter(({ item }) => !item?.read);
  return [...unread, ...live.filter(({ item }) => item?.read)].slice(limit);
}

/** The records that may give way in a full storage, first to go first. */
export function expendable(records: Records): InboxRecord[] {
  return newestFirst(records)
    .filter((record) => record.item?.read && !isUnsent(record))
    .reverse();
}

/** Not a new stamp, so that two tabs that drop the same item agree. The service is not told. */
export const dropped = ({ id, edited, remote }: InboxRecord): InboxRecord =>
  removal(id, edited, remote);
