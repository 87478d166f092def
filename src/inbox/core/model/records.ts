// The model: the service's items, plus the items added here, with what the user did applied on top.
// Nothing in this folder waits, or knows of storage or the network.
//
// Invariants:
// - There is one record for each id. A record is never changed, only replaced.
// - A record already shows the effect of its intents, and no list from the service undoes them.
// - A record with intents is kept until the service has answered, or the queue overflows.
// - Only what happens on this device sets a stamp. A list does not, so loading the same list
//   again changes nothing.
import type { ToastId } from '../../../toast/core/types';
import type { InboxItem } from '../types';

/** Something that the user did to one item, which the service has yet to confirm. */
export interface Intent {
  kind: 'read' | 'unread' | 'remove' | 'write';
  stamp: number;
  /** It was queued by a release that sent whole items, so it may stand for an edit as well. */
  isLegacy?: boolean;
}

/** How a record stands with the service. */
export interface SyncState {
  /** This id's part of the queue, oldest first. It is missing when empty. */
  intents?: Intent[];
  /** The item came from the service, and goes when the service drops it. */
  isFromService?: boolean;
  /** The service has listed the item, so the service's unread count includes it. */
  isListed?: boolean;
  /** What the service last said or confirmed, which its unread count goes by. */
  isUnreadOnService?: boolean;
  /** The service gave no date, so `createdAt` is from this device's clock. */
  isUndated?: boolean;
  /** A hash of the last push, by which a repeat is known after a list has changed the item. */
  pushHash?: number;
  /** The app marked or removed this id before its item arrived. */
  isEarly?: boolean;
  /** The read state of an item that is not held. It is missing if the user removed the item. */
  wasRead?: boolean;
}

/** All that is known about one id. A record without an item is a tombstone. */
export interface InboxRecord extends SyncState {
  id: ToastId;
  item?: InboxItem;
  /** The greatest is shown first. For an item with a date, it is that date. */
  order: number;
  /** The stamp of the last add, push or removal, or of the service's confirmation of it. */
  editedAt: number;
  /** The same for the last mark as read or unread. */
  markedAt: number;
}

/** What is known of the pages that are not held. */
export interface Paging {
  hasMore: boolean;
  /** How many pages the user has scrolled through. */
  depth: number;
  /** The id that the held pages end with. A cursor is valid only while this stays the same. */
  lastId?: ToastId;
  /** The service's unread count, less the unread items that are held. */
  unreadElsewhere?: number;
}

/** The intent to mark every item as read, including those in pages that are not held. */
export interface ReadAll {
  /** It covers the items whose `createdAt` is this or less. */
  upTo: number;
  stamp: number;
  isSent?: boolean;
  /** It has failed before, so later changes no longer wait for it. */
  hasFailed?: boolean;
}

export interface Contents {
  records: Map<ToastId, InboxRecord>;
  /** It is missing unless the service answers with pages. */
  paging?: Paging;
  readAll?: ReadAll;
  /** When the last list that was taken was asked for. An older one, as from a slow tab, is ignored. */
  listedAt?: number;
  /** The greatest `order` of any item. */
  topOrder: number;
}

/** The circumstances of one edit. They stay the same if the edit is applied again. */
export interface EditContext {
  now: number;
  /** A time in ms that is later than every stamp before it, even if the clock was set back. */
  stamp: number;
  hasRemote: boolean;
  limit: number;
}

export type Edit = (contents: Contents, context: EditContext) => void;

export const emptyContents = (): Contents => ({ records: new Map(), topOrder: 0 });

export function put(contents: Contents, record: InboxRecord): void {
  contents.records.set(record.id, record);
  if (record.item) contents.topOrder = Math.max(contents.topOrder, Math.floor(record.order));
}

/** The order of a new item without a date, which goes first whatever the dates of others are. */
export const firstOrder = ({ topOrder }: Contents, { stamp }: EditContext): number =>
  Math.max(stamp, topOrder + 1);

export const isSameJson = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

export const isSameContent = (one: InboxItem, other: InboxItem): boolean =>
  isSameJson({ ...one, read: other.read }, other);

export const isRemoved = (record: InboxRecord): boolean =>
  !record.item && record.wasRead === undefined;

export const isOnService = (record: InboxRecord): boolean =>
  Boolean(record.isFromService || record.isListed);

/** An item whose removal is unsent counts as held, since the service still lists and counts it. */
export const isHeld = ({ item, intents, isEarly }: InboxRecord): boolean =>
  Boolean(item || (intents && !isEarly));

export const lastStampOf = (record: InboxRecord): number =>
  Math.max(record.editedAt, record.markedAt);

/** The tombstone of an item that is no longer held, though the user has not removed it. */
export const evicted = (record: InboxRecord): InboxRecord => ({
  ...record,
  item: undefined,
  wasRead: record.item?.read,
});

/** The records that have an item, in the order in which they are shown. */
export function newestFirst({ records }: Contents): InboxRecord[] {
  return [...records.values()].filter(({ item }) => item).sort((a, b) => b.order - a.order);
}

/** Adds the records of a second copy of the inbox. Where both know an id, the later change wins. */
export function mergeInto(contents: Contents, other: Contents): void {
  for (const record of other.records.values()) {
    const own = contents.records.get(record.id);
    const wouldLoseItem = own?.item && !record.item && !isRemoved(record);
    if (!own || (lastStampOf(record) > lastStampOf(own) && !wouldLoseItem)) put(contents, record);
  }
  contents.paging ??= other.paging;
  contents.readAll ??= other.readAll;
}
