// What the app's calls do: each changes a record and queues an intent.
import { isId } from '../../../toast/core/input/checks';
import type { ToastId } from '../../../toast/core/types';
import type { Message } from './message';
import { markKind, withIntent } from './queue';
import {
  firstOrder,
  isRemoved,
  isSameContent,
  put,
  type Contents,
  type EditContext,
  type InboxRecord,
} from './records';

/** An early mark or removal that is older than this is not applied when its item arrives. */
const EARLY_LIFETIME_MS = 24 * 60 * 60 * 1000;

const marked = (record: InboxRecord, read: boolean, { stamp }: EditContext): InboxRecord => ({
  ...record,
  ...(record.item ? { item: { ...record.item, read } } : { wasRead: read }),
  markedAt: stamp,
});

const removed = (record: InboxRecord, { stamp }: EditContext): InboxRecord => ({
  ...record,
  item: undefined,
  wasRead: undefined,
  editedAt: stamp,
  markedAt: stamp,
});

/**
 * The record that a mark or a removal applies to. With a remote, an unknown id may be a pressed
 * push whose item is still to come, so it gets a record that remembers the call.
 */
function targetOf(contents: Contents, id: ToastId, context: EditContext): InboxRecord | undefined {
  const record = contents.records.get(id);
  if (record?.item || !context.hasRemote) return record?.item && record;
  if (record) return isRemoved(record) ? undefined : record;
  return isId(id) ? { id, order: 0, editedAt: 0, markedAt: 0, isEarly: true } : undefined;
}

/** An early call waits for its item, unless that may be in a page that is never loaded. */
const waitsForItem = ({ isEarly }: InboxRecord, { paging }: Contents) => isEarly && !paging;

export function mark(contents: Contents, id: ToastId, read: boolean, context: EditContext): void {
  const record = targetOf(contents, id, context);
  if (!record || (record.item?.read ?? record.wasRead) === read) return;
  const next = marked(record, read, context);
  put(contents, waitsForItem(record, contents) ? next : withIntent(next, markKind(read), context));
}

export function remove(contents: Contents, id: ToastId, context: EditContext): void {
  const record = targetOf(contents, id, context);
  if (!record) return;
  const next = removed(record, context);
  put(contents, waitsForItem(record, contents) ? next : withIntent(next, 'remove', context));
}

const hasExpired = ({ markedAt }: InboxRecord, { stamp }: EditContext) =>
  stamp - markedAt > EARLY_LIFETIME_MS;

const earlyKind = ({ wasRead }: InboxRecord) =>
  wasRead === undefined ? 'remove' : markKind(wasRead);

/** Applies an early mark or removal to the item that has now arrived. */
export function withEarlyCall(
  arrived: InboxRecord,
  early: InboxRecord,
  context: EditContext,
): InboxRecord {
  const { wasRead, intents } = early;
  if (!intents && hasExpired(early, context)) return arrived;
  const next =
    wasRead === undefined ? removed(arrived, context) : marked(arrived, wasRead, context);
  if (intents || arrived.item?.read === wasRead) return { ...next, intents };
  return withIntent(next, earlyKind(early), context);
}

/** Queues the early calls that were waiting, now that the service turns out to have pages. */
export function sendEarlyCalls(contents: Contents, context: EditContext): void {
  for (const record of contents.records.values()) {
    if (record.isEarly && !record.intents && !hasExpired(record, context))
      put(contents, withIntent(record, earlyKind(record), context));
  }
}

export function add(contents: Contents, message: Message, context: EditContext): void {
  const { id } = message.content;
  const known = contents.records.get(id);
  const before = known?.item;
  const createdAt = message.createdAt ?? before?.createdAt ?? context.now;
  const item = { ...message.content, read: message.read ?? false, createdAt };
  if (before && isSameContent(before, item)) {
    if (message.read !== undefined) mark(contents, id, message.read, context);
    return;
  }

  const keptOrder = before?.createdAt === createdAt ? known?.order : undefined;
  const record: InboxRecord = {
    ...(before ? known : { intents: known?.isEarly ? undefined : known?.intents }),
    id,
    item,
    order: keptOrder ?? message.createdAt ?? firstOrder(contents, context),
    editedAt: context.stamp,
    markedAt: context.stamp,
  };
  put(contents, withIntent(record, 'write', context));
}

/** Marks the records that the user had, and with pages the service's older items as well. */
export function markAllRead(contents: Contents, had: InboxRecord[], context: EditContext): void {
  const { paging, readAll } = contents;
  let upTo = -Infinity;
  let hasUnread = Boolean(paging?.unreadElsewhere ?? paging?.hasMore);
  for (const record of had) {
    const { id, item } = record;
    if (!item) continue;
    // A date from this device's clock would also cover items that the user has not had.
    if (record.isListed || (record.isFromService && !record.isUndated))
      upTo = Math.max(upTo, item.createdAt);
    hasUnread ||= !item.read;
    if (contents.records.get(id)?.item) mark(contents, id, true, context);
  }

  if (!paging || !hasUnread || upTo === -Infinity) return;
  if (readAll && !readAll.isSent) upTo = Math.max(upTo, readAll.upTo);
  contents.readAll = { upTo, stamp: context.stamp };
  contents.paging = { ...paging, unreadElsewhere: paging.unreadElsewhere && 0 };
}

/** Removes the records that the user had. */
export function clear(contents: Contents, had: InboxRecord[], context: EditContext): void {
  for (const { id } of had) if (contents.records.get(id)?.item) remove(contents, id, context);
}
