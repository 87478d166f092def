// The queue of intents. Each record holds its own, at most a removal, a write and a mark, in that
// order. A new intent replaces those that it makes needless.
import type { ToastId } from '../../../toast/core/types';
import type { InboxItem } from '../types';
import {
  isOnService,
  isRemoved,
  isSameContent,
  put,
  type Contents,
  type EditContext,
  type InboxRecord,
  type Intent,
  type ReadAll,
} from './records';

/** An intent on its way to the service, with the item as it was at that moment. */
export type Change =
  | { kind: Intent['kind']; stamp: number; id: ToastId; item?: InboxItem }
  | { kind: 'readAll'; stamp: number; upTo: number; id?: undefined; item?: undefined };

/** After `'unknown'` the change stays in the queue, since the service may not have it. */
export type Outcome = 'taken' | 'refused' | 'unknown';

export const isMark = ({ kind }: Intent | Change): boolean => kind === 'read' || kind === 'unread';

export const markKind = (read: boolean): Intent['kind'] => (read ? 'read' : 'unread');

export function withIntent(
  record: InboxRecord,
  kind: Intent['kind'],
  { stamp, hasRemote }: EditContext,
): InboxRecord {
  // An inbox without a remote still keeps up a queue that it found in storage.
  if (!hasRemote && !record.intents) return record;
  const earlier = record.intents ?? [];
  const ofKind = (wanted: Intent['kind']) => earlier.filter((intent) => intent.kind === wanted);
  const intent = { kind, stamp };
  if (kind === 'remove') return { ...record, intents: [intent] };
  if (kind !== 'write')
    return { ...record, intents: [...ofKind('remove'), ...ofKind('write'), intent] };
  const agreeingMark = ofKind(markKind(record.item?.read ?? false));
  return { ...record, intents: [...ofKind('remove'), intent, ...agreeingMark] };
}

const undoes = ({ upTo }: ReadAll, item: InboxItem | undefined) =>
  item !== undefined && !item.read && item.createdAt <= upTo;

export function hasUnsent({ records, readAll }: Contents): boolean {
  if (readAll && !readAll.isSent) return true;
  for (const { intents } of records.values()) if (intents) return true;
  return false;
}

/**
 * The changes that may be sent now, oldest first, in one list for each id. A batch does not say
 * which of its changes comes first, so a change that undoes an earlier one waits until that is sent.
 */
export function sendableChanges({ records, readAll }: Contents): Change[][] {
  const unsentReadAll = readAll?.isSent ? undefined : readAll;
  const lists: Change[][] = [];
  for (const { id, item, intents } of records.values()) {
    if (!intents) continue;
    if (unsentReadAll && !unsentReadAll.hasFailed && undoes(unsentReadAll, item)) continue;
    const ready = intents[0]!.kind === 'remove' ? intents.slice(0, 1) : intents;
    lists.push(ready.map(({ kind, stamp }) => ({ kind, stamp, id, item })));
  }
  if (unsentReadAll)
    lists.push([{ kind: 'readAll', stamp: unsentReadAll.stamp, upTo: unsentReadAll.upTo }]);
  return lists.sort((a, b) => a[0]!.stamp - b[0]!.stamp);
}

/**
 * Another tab may have sent something newer while this change was on its way, and this change may
 * have landed on top of it. So whatever it contradicts is queued again.
 */
function withCorrection(record: InboxRecord, sent: Change, context: EditContext): InboxRecord {
  const { item, isFromService } = record;
  if (sent.kind === 'remove')
    return item && !isFromService ? withIntent(record, 'write', context) : record;
  if (isRemoved(record)) return withIntent(record, 'remove', context);
  if (!item || !sent.item) return record;
  const isOwnContent = sent.kind === 'write' || !isFromService;
  if (isOwnContent && !isSameContent(item, sent.item)) return withIntent(record, 'write', context);
  return item.read === sent.item.read ? record : withIntent(record, markKind(item.read), context);
}

function settleReadAll(
  contents: Contents,
  readAll: ReadAll,
  outcome: Outcome,
  context: EditContext,
) {
  if (outcome === 'unknown') return void (contents.readAll = { ...readAll, hasFailed: true });
  if (outcome === 'refused') return void (contents.readAll = undefined);
  contents.readAll = { upTo: readAll.upTo, stamp: context.stamp, isSent: true };
  if (!readAll.hasFailed) return;
  // Later marks as unread may have overtaken it, and then it has just undone them.
  for (const record of contents.records.values()) {
    if (isOnService(record) && record.markedAt > readAll.stamp && undoes(readAll, record.item))
      put(contents, withIntent(record, 'unread', context));
  }
}

/** Records what became of a change that was sent. */
export function settle(
  contents: Contents,
  sent: Change,
  outcome: Outcome,
  context: EditContext,
): void {
  const { stamp } = context;
  if (sent.kind === 'readAll') {
    const { readAll } = contents;
    if (readAll?.stamp === sent.stamp) settleReadAll(contents, readAll, outcome, context);
    return;
  }

  const record = contents.records.get(sent.id);
  if (!record) return;
  const { intents = [] } = record;
  const index = intents.findIndex((each) => each.kind === sent.kind && each.stamp === sent.stamp);
  if (index < 0) return put(contents, withCorrection(record, sent, context));
  if (outcome === 'unknown') return;

  const rest = intents.slice(index + 1);
  // The new stamp protects the change from a list that was asked for before the service had it.
  const stamps = isMark(sent) ? { markedAt: stamp } : { editedAt: stamp };
  const isUnreadOnService = sent.item?.read === false || undefined;
  put(contents, {
    ...record,
    ...stamps,
    isUnreadOnService,
    intents: rest.length > 0 ? rest : undefined,
  });
}
