// Merges a list from the service into the records. The service wins, except for what its answer
// cannot know of: unsent intents, and whatever has happened here since the request. An unsent mark
// survives and is still sent, but it does not keep an item that the service no longer lists.
import type { ToastId } from '../../../toast/core/types';
import { sendEarlyCalls, withEarlyCall } from './actions';
import { trimItems } from './limits';
import type { Message } from './message';
import { isMark } from './queue';
import {
  evicted,
  firstOrder,
  isHeld,
  isOnService,
  isSameContent,
  lastStampOf,
  put,
  type Contents,
  type EditContext,
  type InboxRecord,
} from './records';

export interface Listing {
  messages: Message[];
  /** The ids of bad items too, since the service still has those. */
  ids: Set<unknown>;
  /** The stamp of the moment when it was asked for. */
  askedAt: number;
  /** It continues the pages that are loaded. Otherwise it starts at the newest item. */
  isNextPage: boolean;
  /** Absent if the service answered with a plain array. */
  pages?: {
    count: number;
    hasMore: boolean;
    lastId?: ToastId;
    /** The unread counts that the pages gave. */
    unread: number[];
    /** A batch was on its way, so the counts may or may not include it. */
    wasSending: boolean;
  };
}

const hasNewerContent = (record: InboxRecord, { askedAt }: Listing) =>
  record.editedAt >= askedAt ||
  Boolean(record.intents?.some((intent) => !isMark(intent) || intent.isLegacy));

const hasNewerMark = (record: InboxRecord, { askedAt }: Listing) =>
  record.markedAt >= askedAt || Boolean(record.intents?.some(isMark));

const hasNewerReadAll = ({ readAll }: Contents, { askedAt }: Listing) =>
  readAll !== undefined && (!readAll.isSent || readAll.stamp >= askedAt);

/** `above` is the record that precedes this one in the list. `undefined` means to put the item first. */
function orderOf({ createdAt }: Message, known?: InboxRecord, above?: InboxRecord) {
  // Items that were added here within one ms share a date, but not an order.
  if (known?.item && !known.isFromService && known.item.createdAt === createdAt) return known.order;
  if (createdAt !== undefined) return createdAt;
  // Without a date, an item takes its place from the list, and moves only if it is out of order.
  if (known && known.order < (above?.order ?? Infinity)) return known.order;
  return above && above.order - 1;
}

function listedRecord(
  contents: Contents,
  message: Message,
  above: InboxRecord | undefined,
  listing: Listing,
  context: EditContext,
): InboxRecord {
  const { id } = message.content;
  const found = contents.records.get(id);
  const known = found?.isEarly ? undefined : found;
  // If the service does not say, assume the state that it last confirmed.
  const isReadOnService =
    message.read ?? ((known?.item?.read ?? known?.wasRead) && !known?.intents);
  const listed = { isListed: true, isUnreadOnService: !isReadOnService || undefined };
  if (known && hasNewerContent(known, listing)) return { ...known, ...listed };

  const before = known?.item;
  const order = orderOf(message, known, above) ?? firstOrder(contents, context);
  const fallbackDate = (listing.isNextPage ? above?.item?.createdAt : undefined) ?? context.now;
  const createdAt = message.createdAt ?? before?.createdAt ?? fallbackDate;
  const item = { ...message.content, read: false, createdAt };

  const isUnchanged = before !== undefined && isSameContent(before, item);
  const readHere = before?.read ?? known?.wasRead;
  const { upTo = -Infinity, stamp = 0 } = contents.readAll ?? {};
  const isInReadAll = createdAt <= upTo && (known?.markedAt ?? 0) <= stamp;
  if (known && hasNewerMark(known, listing) && readHere !== undefined) item.read = readHere;
  else if (isInReadAll && hasNewerReadAll(contents, listing)) item.read = true;
  else if (message.read !== undefined) item.read = message.read;
  // The service keeps no read state, so ours holds until the service changes the item.
  else if (isUnchanged || !before || !known?.isListed) item.read = readHere ?? isInReadAll;

  const record: InboxRecord = {
    id,
    item: isUnchanged && before.read === item.read ? before : item,
    order,
    editedAt: known?.editedAt ?? 0,
    markedAt: known?.markedAt ?? 0,
    intents: known?.intents,
    isFromService: !before || known?.isFromService,
    isUndated: message.createdAt === undefined || undefined,
    pushHash: known?.pushHash,
    ...listed,
  };
  return found?.isEarly ? withEarlyCall(record, found, context) : record;
}

const countUnread = (records: InboxRecord[]) => records.filter((it) => it.isUnreadOnService).length;

/**
 * The number of unread items in the pages that are not loaded: the service's total, less the unread
 * items that are loaded. If a change raced the request, the total may or may not include it. The
 * previous result is then kept, less the unread ones among the `older` items that were just loaded.
 */
function unreadElsewhere(contents: Contents, listing: Listing, older: InboxRecord[]) {
  const { isNextPage, askedAt, pages, ids } = listing;
  const before = contents.paging?.unreadElsewhere;
  const [count, ...laterCounts] = pages?.unread ?? [];
  if (count === undefined && (!isNextPage || before === undefined)) return undefined;
  if (hasNewerReadAll(contents, listing)) return 0;

  const records = [...contents.records.values()].filter(isOnService);
  const listed = records.filter(({ id }) => ids.has(id));
  const unlisted = isNextPage ? records.filter((it) => !ids.has(it.id) && isHeld(it)) : [];
  const isUncertain =
    laterCounts.some((later) => later !== count) ||
    (isNextPage && (pages?.wasSending || records.some((it) => lastStampOf(it) >= askedAt)));
  if (count === undefined || (isUncertain && before !== undefined))
    return Math.max(0, (before ?? 0) - countUnread(older));
  const unreadHere = unlisted.filter((it) => (it.intents ? it.isUnreadOnService : !it.item?.read));
  return count - countUnread(listed) - unreadHere.length;
}

function dropUnlisted(contents: Contents, listing: Listing): void {
  for (const record of contents.records.values()) {
    if (!record.item || listing.ids.has(record.id) || hasNewerContent(record, listing)) continue;
    if (record.isFromService) put(contents, evicted(record));
    else if (record.isListed) put(contents, { ...record, isListed: undefined });
  }
}

export function takeListing(contents: Contents, listing: Listing, context: EditContext): void {
  const { records, paging } = contents;
  const { pages, isNextPage, askedAt } = listing;
  if (askedAt < (contents.listedAt ?? 0)) return;
  if (!isNextPage) contents.listedAt = askedAt;

  const newIds: ToastId[] = [];
  /** The items that are new here and come after held ones, and so are from pages not held before. */
  const older: InboxRecord[] = [];
  let isAfterHeld = isNextPage;
  let above = isNextPage && paging?.lastId !== undefined ? records.get(paging.lastId) : undefined;

  for (const [index, message] of listing.messages.entries()) {
    const { id } = message.content;
    const known = records.get(id);
    const wasHeld = known !== undefined && isHeld(known);
    // An old item with no read state would count as unread, and push out one that the user has read.
    if (!pages && index >= context.limit && message.read === undefined && !wasHeld) continue;

    const record = listedRecord(contents, message, above, listing, context);
    // Items with the same date are shown in the order of the map, so each is moved to its end.
    records.delete(id);
    put(contents, record);
    if (record.item && record.order < (above?.order ?? Infinity)) above = record;
    if (!known) newIds.push(id);
    if (isAfterHeld && !wasHeld) older.push(record);
    isAfterHeld ||= wasHeld;
  }

  if (!isNextPage) dropUnlisted(contents, listing);
  if (pages && !paging) sendEarlyCalls(contents, context);
  const depth = paging?.depth ?? 1;
  contents.paging = pages && {
    hasMore: pages.hasMore,
    depth: isNextPage ? depth + 1 : Math.min(depth, pages.count),
    lastId: pages.lastId,
    unreadElsewhere: unreadElsewhere(contents, listing, older),
  };

  // An item that is past the limit as it arrives was never shown, so it needs no tombstone.
  trimItems(contents, context.limit);
  for (const id of newIds) if (!records.get(id)?.item) records.delete(id);
}
