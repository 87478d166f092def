// What gives way when the items, the queue or the tombstones reach their bounds.
import type { ToastId } from '../../../toast/core/types';
import {
  evicted,
  isOnService,
  lastStampOf,
  newestFirst,
  put,
  type Contents,
  type InboxRecord,
} from './records';

/** The bound on ids with unsent changes, and on tombstones. A greater `limit` raises both. */
export const boundFor = (limit: number): number => Math.max(limit, 1000);

/** Lets go of an item without telling the service, whose unread count still includes it. */
export function evict(contents: Contents, record: InboxRecord): void {
  put(contents, evicted(record));
  const { paging } = contents;
  if (!paging || !isOnService(record)) return;
  const count = paging.unreadElsewhere;
  const unreadElsewhere = count === undefined || record.item?.read ? count : count + 1;
  // The next page would start after this item and leave a hole, so the cursor is made invalid.
  contents.paging = { hasMore: true, depth: paging.depth, unreadElsewhere };
}

/**
 * Evicts the items past the limit: the oldest read ones first, or with pages simply the oldest, so
 * that the list has no hole. An item with intents stays until they are sent. Returns the items to show.
 */
export function trimItems(contents: Contents, limit: number): InboxRecord[] {
  const all = newestFirst(contents);
  if (all.length <= limit) return all;
  const isRead = ({ item }: InboxRecord) => item?.read;
  const ranked = contents.paging ? all : [...all.filter((r) => !isRead(r)), ...all.filter(isRead)];
  const excess = new Set(ranked.slice(limit));
  for (const record of excess) if (!record.intents) evict(contents, record);
  return all.filter((record) => !excess.has(record));
}

/** Drops the oldest unsent changes past the bound, and returns their ids. */
export function trimQueue(contents: Contents, limit: number): ToastId[] {
  const queued = [...contents.records.values()].filter(({ intents }) => intents);
  const excess = queued
    .sort((a, b) => lastStampOf(a) - lastStampOf(b))
    .slice(0, Math.max(0, queued.length - boundFor(limit)));
  for (const record of excess) put(contents, { ...record, intents: undefined });
  return excess.map(({ id }) => id);
}

/** A tombstone only has to outlast a stale list or a repeated push, so old ones are forgotten. */
export function trimTombstones({ records }: Contents, limit: number): void {
  [...records.values()]
    .filter(({ item, intents }) => !item && !intents)
    .sort((a, b) => lastStampOf(b) - lastStampOf(a) || b.order - a.order)
    .slice(boundFor(limit))
    .forEach(({ id }) => records.delete(id));
}

/** The records that may give way in a full storage, the first to go first. */
export function expendable(contents: Contents): InboxRecord[] {
  return newestFirst(contents)
    .filter(({ item, intents }) => item?.read && !intents)
    .reverse();
}
