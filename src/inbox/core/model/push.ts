// What a push does. It is the service's item, so it queues no intent.
import type { InboxItem } from '../types';
import { withEarlyCall } from './actions';
import type { Message } from './message';
import { isMark } from './queue';
import {
  firstOrder,
  isSameJson,
  put,
  type Contents,
  type EditContext,
  type InboxRecord,
} from './records';

function hashOf(message: Message): number {
  let hash = 0;
  for (const character of JSON.stringify(message)) hash = (hash * 31 + character.charCodeAt(0)) | 0;
  return hash;
}

/** A push often has fewer fields than the listed item, so only those that it has are compared. */
function isNews({ content, createdAt }: Message, item: InboxItem, isUndated = false): boolean {
  if (createdAt !== undefined && createdAt !== item.createdAt && !isUndated)
    return createdAt > item.createdAt;
  const given = { ...content, type: content.type === 'default' ? item.type : content.type };
  return !Object.entries(given).every(([name, value]) =>
    isSameJson(value, item[name as keyof InboxItem]),
  );
}

function updated(known: InboxRecord, before: InboxItem, message: Message, stamp: number) {
  const { content, createdAt } = message;
  const { intents = [], isUndated } = known;
  if (intents.some(({ kind }) => kind === 'write')) return known;
  const read = intents.some(isMark) ? before.read : (message.read ?? false);
  if (isNews(message, before, isUndated)) {
    const item = { ...content, read, createdAt: createdAt ?? before.createdAt };
    const date = createdAt !== undefined && { order: createdAt, isUndated: undefined };
    return { ...known, ...date, item, editedAt: stamp };
  }
  // With nothing else new, `read: true` means that another device has read it. `read: false` may
  // only be older than a mark that was made here.
  return read && !before.read ? { ...known, item: { ...before, read }, editedAt: stamp } : known;
}

/** An item that is older than the held pages is already in the service's unread count. */
function countAsHeld(contents: Contents, order: number): void {
  const { paging, records } = contents;
  const last = paging?.lastId === undefined ? undefined : records.get(paging.lastId);
  if (paging?.hasMore && paging.unreadElsewhere && last && order < last.order)
    contents.paging = { ...paging, unreadElsewhere: paging.unreadElsewhere - 1 };
}

export function receive(contents: Contents, message: Message, context: EditContext): void {
  const { content, createdAt } = message;
  const known = contents.records.get(content.id);
  const pushHash = hashOf(message);
  if (known?.pushHash === pushHash) return;
  if (known?.item)
    return put(contents, { ...updated(known, known.item, message, context.stamp), pushHash });
  // If the item was here and has gone, only a later date tells a new push from a late one.
  const isNew = !known || known.isEarly || (!known.intents && (createdAt ?? 0) > known.order);
  if (!isNew) return;

  const isInReadAll = createdAt !== undefined && createdAt <= (contents.readAll?.upTo ?? -Infinity);
  const read = isInReadAll || (message.read ?? false);
  const record: InboxRecord = {
    id: content.id,
    item: { ...content, read, createdAt: createdAt ?? context.now },
    order: createdAt ?? firstOrder(contents, context),
    editedAt: context.stamp,
    markedAt: 0,
    isFromService: true,
    isUnreadOnService: !read || undefined,
    isUndated: createdAt === undefined || undefined,
    pushHash,
  };
  if (!read) countAsHeld(contents, record.order);
  put(contents, known?.isEarly ? withEarlyCall(record, known, context) : record);
}
