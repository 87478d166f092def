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

/** A push often has fewer fields than the listed item, so only those that it has are compared. */
function saysNothingNew({ content, createdAt }: Message, item: InboxItem): boolean {
  if (createdAt !== undefined && createdAt < item.createdAt) return true;
  const given = { ...content, type: content.type === 'default' ? item.type : content.type };
  return Object.entries(given).every(([name, value]) =>
    isSameJson(value, item[name as keyof InboxItem]),
  );
}

function update(known: InboxRecord, before: InboxItem, message: Message, stamp: number) {
  if (saysNothingNew(message, before)) {
    // Another device has read it. After a mark here, this could as well be a late repeat.
    const isReadElsewhere = message.read && !before.read && !known.markedAt;
    return isReadElsewhere ? { ...known, item: { ...before, read: true }, editedAt: stamp } : known;
  }
  if (known.intents?.some(({ kind }) => kind === 'write')) return known;
  const read = known.intents?.some(isMark) ? before.read : (message.read ?? false);
  const item = { ...message.content, read, createdAt: message.createdAt ?? before.createdAt };
  return { ...known, item, order: message.createdAt ?? known.order, editedAt: stamp };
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
  if (known?.item) return put(contents, update(known, known.item, message, context.stamp));
  // The item was here and has gone, so only a later date tells a new push from a repeat.
  const isNew = !known || known.isEarly || (!known.intents && (createdAt ?? 0) > known.order);
  if (!isNew) return;

  const item = { ...content, read: message.read ?? false, createdAt: createdAt ?? context.now };
  const record: InboxRecord = {
    id: content.id,
    item,
    order: createdAt ?? firstOrder(contents, context),
    editedAt: context.stamp,
    markedAt: 0,
    isFromService: true,
  };
  if (!item.read) countAsHeld(contents, record.order);
  put(contents, known?.isEarly ? withEarlyCall(record, known, context) : record);
}
