// The stored text. docs/inbox.md describes it, and every later release has to read it.
import { isId, isObject, isString } from '../../toast/core/input/checks';
import { TYPES, type ToastId } from '../../toast/core/types';
import { countBytes } from './message';
import { isUnsent, newestFirst, removal, type InboxRecord, type Records } from './records';
import { objectsIn } from './salvage';
import type { InboxItem } from './types';

/** AsyncStorage on Android writes a value of over 2 MB, and then cannot read it. */
export const MOST_BYTES = 1_400_000;

/** A removal only has to outlive another tab's copy of the item, so old ones can be forgotten. */
const LEAST_REMOVALS = 1000;

/** Where the rest of a large inbox is. `write` is in each part too, and ties it to this one. */
export interface Parts {
  bank: 'a' | 'b';
  count: number;
  write: string;
}

export interface Parsed {
  records: Records;
  parts?: Parts;
  /** In a part, the write that it belongs to. */
  partOf?: unknown;
  problem?: 'damaged' | 'newer';
}

/** A value is one of these openings and then a body. */
export const WHOLE = '{"version":1,';
export const PART = '{"partOf":';
export const headWith = (parts: Parts): string => `{"version":2,"parts":${JSON.stringify(parts)},`;
export const partWith = ({ write }: Parts): string => `${PART}"${write}",`;
export const bodyOf = (text: string): string => text.slice(text.indexOf('"items":'));

type Lists = Record<'items' | 'removed' | 'remote', string[]>;

function toBody({ items, removed, remote }: Lists): string {
  const standings = remote.length > 0 ? `,"remote":[${remote}]` : '';
  return `"items":[${items}],"removed":[${removed}]${standings}}`;
}

/** The bodies that hold the records, newest first, each of about `most` bytes or fewer. */
export function serialize(records: Records, limit: number, most = MOST_BYTES): string[] {
  const bodies: Lists[] = [{ items: [], removed: [], remote: [] }];
  let removalsLeft = Math.max(limit, LEAST_REMOVALS);
  let bytes = 0;

  for (const record of newestFirst(records)) {
    const { id, item, added, edited, marked, remote } = record;
    if (!item && !isUnsent(record) && removalsLeft-- <= 0) continue;
    const text = JSON.stringify(item ? { ...item, stamps: [added, edited, marked] } : [id, edited]);
    const standing = remote
      ? JSON.stringify([id, remote.changed, remote.sent, remote.isListed])
      : '';
    const size = countBytes(text) + countBytes(standing) + 2;
    if (bytes > 0 && bytes + size > most) {
      bodies.push({ items: [], removed: [], remote: [] });
      bytes = 0;
    }
    bytes += size;
    const lists = bodies[bodies.length - 1]!;
    lists[item ? 'items' : 'removed'].push(text);
    if (standing) lists.remote.push(standing);
  }
  return bodies.map(toBody);
}

function isItem(item: Partial<Record<keyof InboxItem, unknown>>): item is InboxItem {
  return (
    isId(item.id) &&
    isString(item.title) &&
    isString(item.description ?? '') &&
    TYPES.some((type) => type === item.type) &&
    typeof item.read === 'boolean' &&
    Number.isFinite(item.createdAt)
  );
}

function readItem(value: unknown): InboxRecord | undefined {
  const { stamps, ...item } = isObject(value) ? value : { stamps: undefined };
  if (!isItem(item)) return;
  const { id, createdAt } = item;
  const hasStamps = Array.isArray(stamps) && stamps.every(Number.isSafeInteger);
  const [added = createdAt, edited = added, marked = added] = hasStamps ? (stamps as number[]) : [];
  return { id, item, added, edited, marked };
}

function readRemoval(value: unknown): InboxRecord | undefined {
  const [id, stamp]: unknown[] = Array.isArray(value) ? value : [];
  return isId(id) && Number.isSafeInteger(stamp) ? removal(id, stamp as number) : undefined;
}

const isParts = (value: unknown): value is Parts =>
  isObject(value) && (value.bank === 'a' || value.bank === 'b') && Number.isInteger(value.count);

const byId = (records: InboxRecord[]): Records =>
  new Map(records.map((record) => [record.id, record]));

interface Value {
  version?: unknown;
  parts?: unknown;
  partOf?: unknown;
  items: unknown[];
  removed?: unknown[];
  remote?: [id: ToastId, changed: number, sent: number, isListed: boolean][];
}

function readWhole(text: string): Parsed | undefined {
  try {
    const { version, parts, partOf, items, removed = [], remote = [] } = JSON.parse(text) as Value;
    const isHead = version === 2 && isParts(parts);
    const all = [...items.map(readItem), ...removed.map(readRemoval)];
    if (!(Number(version) === 1 || isHead || partOf) || !all.every(Boolean)) return;
    const records = byId(all as InboxRecord[]);
    for (const [id, changed, sent, isListed] of remote) {
      const record = records.get(id);
      if (record && [changed, sent].every(Number.isFinite))
        record.remote = { changed, sent, isListed };
    }
    return { records, partOf, parts: isHead ? parts : undefined };
  } catch {
    return undefined;
  }
}

/** Reads the opening alone, since the rest may be broken. */
function readOpening(text: string): Pick<Value, 'version' | 'parts'> {
  const [opening] = /^\s*\{\s*"version"\s*:\s*\d+(,"parts":\{.*?\})?/.exec(text) ?? [];
  try {
    return Object(JSON.parse(opening ? `${opening}}` : text));
  } catch {
    return {};
  }
}

/** The parts that a value names. */
export function partsOf(text: string): Parts | undefined {
  const { version, parts } = readOpening(text);
  return version === 2 && isParts(parts) ? parts : undefined;
}

export function parse(stored: string): Parsed {
  // An editor or a file system may put a byte order mark first.
  const text = stored.replace(/^\ufeff/, '');
  const whole = text ? readWhole(text) : { records: new Map() };
  if (whole) return whole;
  const parts = partsOf(text);
  if (!parts && Number(readOpening(text).version) > 1)
    return { records: new Map(), problem: 'newer' };
  return { records: byId(objectsIn(text, readItem)), parts, problem: 'damaged' };
}
