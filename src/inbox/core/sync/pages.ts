// Checks what `remote.load()` answers, and decides how many pages a refresh has to read.
import { isId, isObject, isString } from '../../../toast/core/input/checks';
import { readMessage, type Message } from '../model/message';
import { isHeld, isOnService, type Contents, type InboxRecord } from '../model/records';
import { summarize } from '../summarize';

export interface Page {
  /** The cursor that it was asked for with. */
  cursor: unknown;
  messages: Message[];
  /** The ids of its bad items too. */
  ids: Set<unknown>;
  /** The service answered with an array of all its items. */
  isArray: boolean;
  next?: unknown;
  unread?: number;
}

/** Throws if the answer is no list of items. Bad items are skipped, with one report for all. */
export function readPage(answer: unknown, cursor: unknown, report: (error: Error) => void): Page {
  const isArray = Array.isArray(answer);
  const { items, next, unread } = (isArray ? { items: answer } : Object(answer)) as Record<
    string,
    unknown
  >;
  if (!Array.isArray(items))
    throw new TypeError("The inbox's remote.load() gave neither an array nor { items }.");

  const page: Page = { cursor, messages: [], ids: new Set(), isArray };
  const skipped: string[] = [];
  const altered: string[] = [];

  /** Returns why the item is bad, if it is. */
  function take(item: Record<string, unknown>): string | undefined {
    const { id, title } = item;
    if (!isId(id)) return 'It has no id.';
    if (page.ids.has(id)) return 'It is listed twice.';
    page.ids.add(id);
    if (!isString(title)) return 'Its title is not text.';
    try {
      page.messages.push(readMessage({ ...item, title }, ({ message }) => altered.push(message)));
    } catch (error) {
      return (error as Error).message;
    }
  }

  items.forEach((value: unknown, index) => {
    const item = isObject(value) ? value : {};
    const cause = take(item);
    const name = isId(item.id) ? `"${item.id}"` : `at index ${index}`;
    if (cause) skipped.push(`The remote item ${name} is skipped. ${cause}`);
  });

  if (altered.length > 0) report(new Error(summarize(altered, ' ')));
  if (skipped.length > 0) {
    const count = skipped.length > 1 ? `${skipped.length} remote items are bad. ` : '';
    const error = new Error(count + summarize(skipped, ' '));
    // A list with nothing good in it is more likely an error page than an empty inbox.
    if (page.messages.length === 0 && cursor === undefined) throw error;
    report(error);
  }

  // A service that gives the same cursor back would be asked for ever.
  if (next != null && next !== '' && next !== false && next !== cursor) page.next = next;
  // A count may come as text, from a header or a database's big integer.
  const count = isString(unread) && unread !== '' ? Number(unread) : unread;
  if (typeof count === 'number' && count >= 0 && count < Infinity) page.unread = count;
  return page;
}

/** The service's items that a refresh has to cover, so that the user keeps their place. */
export class HeldRange {
  readonly ids = new Set<unknown>();
  private oldest?: InboxRecord;

  constructor({ records }: Contents) {
    for (const record of records.values()) {
      if (!isOnService(record) || !isHeld(record)) continue;
      this.ids.add(record.id);
      if (record.order <= (this.oldest?.order ?? Infinity)) this.oldest = record;
    }
  }

  /** Whether a list that starts at the newest item has reached the end of the range. */
  isCoveredBy(listed: Set<unknown>, last: Message | undefined): boolean {
    const { ids, oldest } = this;
    if (!oldest) return true;
    if (!last) return false;
    if (last.createdAt !== undefined) {
      const isOldest = last.content.id === oldest.id && last.createdAt === oldest.order;
      if (isOldest || last.createdAt < oldest.order) return true;
    }
    if (listed.size < ids.size) return false;
    const found = [...ids].filter((id) => listed.has(id)).length;
    // Without dates, an unknown item that follows known ones is taken to be past the range.
    const isPast = last.createdAt === undefined && found > 0 && !ids.has(last.content.id);
    return found === ids.size || isPast;
  }

  /**
   * Cuts a refresh's last page at the end of the range. Otherwise every refresh that finds a new
   * item would add a page. The rest of that page comes with the next `loadMore()`.
   */
  cut(page: Page): Page {
    const messages = [...page.messages];
    const ids = new Set(page.ids);
    while (messages.length > 0 && !this.ids.has(messages[messages.length - 1]!.content.id))
      ids.delete(messages.pop()!.content.id);
    return ids.size === page.ids.size ? page : { ...page, messages, ids, next: page.cursor };
  }
}
