// The stored text. docs/inbox.md describes it, and every later release has to read it.
import { isId, isObject, isString } from '../../toast/core/input/checks';
import { TYPES } from '../../toast/core/types';
import { newestFirst, removal, type InboxRecord, type Records } from './records';
import { objectsIn } from './salvage';
import type { InboxItem } from './types';

export const VERSION = 1;

/** A removal only has to outlive another tab's copy of the item, so old ones can be forgotten. */
const LEAST_REMOVALS = 1000;

export interface Parsed {
  records: Records;
  problem?: 'damaged' | 'newer';
}

export function serialize(records: Records, limit: number): string {
  const all = newestFirst(records);
  return JSON.stringify({
    version: VERSION,
    items: all.flatMap(({ item, added, edited, marked }) =>
      item ? { ...item, stamps: [added, edited, marked] } : [],
    ),
    removed: all
      .filter(({ item }) => !item)
      .slice(0, Math.max(limit, LEAST_REMOVALS))
      .map(({ id, edited }) => [id, edited]),
  });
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

function readWhole(text: string): InboxRecord[] | undefined {
  try {
    const { version, items, removed = [] } = JSON.parse(text) as Record<string, unknown[]>;
    const records = [...items!.map(readItem), ...removed.map(readRemoval)];
    const isWhole = Number(version) === VERSION && records.every(Boolean);
    return isWhole ? (records as InboxRecord[]) : undefined;
  } catch {
    return undefined;
  }
}

function versionOf(text: string): number {
  try {
    return Number(JSON.parse(text).version);
  } catch {
    return Number(/^\s*\{\s*"version"\s*:\s*(\d+)/.exec(text)?.[1]);
  }
}

export function parse(text: string): Parsed {
  const byId = (records: InboxRecord[]) => new Map(records.map((record) => [record.id, record]));
  const whole = text ? readWhole(text) : [];
  if (whole) return { records: byId(whole) };
  if (versionOf(text) > VERSION) return { records: new Map(), problem: 'newer' };
  return { records: byId(objectsIn(text, readItem)), problem: 'damaged' };
}
