import type { ToastId } from '../../toast/core/types';
import type { InboxItem } from './types';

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
}

export type Records = Map<ToastId, InboxRecord>;

export const removal = (id: ToastId, stamp: number): InboxRecord => ({
  id,
  added: stamp,
  edited: stamp,
  marked: stamp,
});

export function merge(stored: InboxRecord | undefined, own: InboxRecord): InboxRecord {
  if (!stored) return own;
  const ownWins = own.edited > stored.edited || (own.edited === stored.edited && !own.item);
  const [winner, loser] = ownWins ? [own, stored] : [stored, own];
  if (!winner.item || !loser.item || loser.marked <= winner.marked) return winner;
  return { ...winner, marked: loser.marked, item: { ...winner.item, read: loser.item.read } };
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
