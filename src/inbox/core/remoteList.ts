// What the service's list does to the local copy.
import { isId, isObject, isString } from '../../toast/core/input/checks';
import type { ToastId } from '../../toast/core/types';
import type { LocalCopy } from './localCopy';
import { readMessage, type Message } from './message';
import { isUnsent, NO_STANDING, removal, type InboxRecord } from './records';

export interface List {
  messages: Message[];
  /** The ids of bad items too, since the service still has those. */
  ids: Set<unknown>;
}

export function readList(answer: unknown, report: (error: Error) => void): List {
  if (!Array.isArray(answer))
    throw new TypeError("The inbox's remote.load() did not give an array.");
  const list: List = { messages: [], ids: new Set() };
  answer.forEach((item: unknown, index) => {
    const { id, title } = isObject(item) ? item : ({} as Record<string, unknown>);
    try {
      if (!isId(id)) throw new Error('It has no id.');
      if (list.ids.has(id)) throw new Error('It is listed twice.');
      list.ids.add(id);
      if (!isString(title)) throw new Error('Its title is not text.');
      list.messages.push(readMessage({ ...(item as object), title }, report));
    } catch (error) {
      const name = isId(id) ? `"${id}"` : `at index ${index}`;
      report(new Error(`The remote item ${name} is skipped. ${(error as Error).message}`));
    }
  });
  return list;
}

/**
 * Call it before asking for the list. The function that it returns takes that list in, except for
 * the ids that have changed here, which the list may be too old to know of.
 */
export function expectList(copy: LocalCopy): (list: List) => void {
  const settled = new Map<ToastId, number | undefined>();
  for (const record of copy.records.values()) {
    if (!isUnsent(record)) settled.set(record.id, record.remote?.changed);
  }
  const isChangedHere = ({ id, remote }: InboxRecord) =>
    !!remote?.changed && settled.get(id) !== remote.changed;

  return ({ messages, ids }) => {
    const now = Date.now();
    let above: number | undefined;
    for (const message of messages) {
      const known = copy.records.get(message.content.id);
      // An item with no date keeps its place in the list.
      const record =
        known && isChangedHere(known) ? known : copy.withMessage(message, now, above && above - 1);
      if (record.item) above = record.added;
      if (record === known) continue;
      copy.put(
        known?.item
          ? record
          : { ...record, remote: { ...NO_STANDING, ...record.remote, isListed: true } },
      );
    }

    for (const record of copy.records.values()) {
      const { id, item, remote } = record;
      if (!item || !remote?.isListed || ids.has(id) || isChangedHere(record)) continue;
      copy.put(removal(id, copy.stamp(), remote));
    }
  };
}
