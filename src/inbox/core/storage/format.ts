// The stored text. docs/contributing/inbox-format.md describes it, and every later release has to
// read it.
import { isId, isObject, isString } from '../../../toast/core/input/checks';
import { TYPES, type ToastId } from '../../../toast/core/types';
import { countBytes } from '../model/message';
import { markKind } from '../model/queue';
import {
  emptyContents,
  isOnService,
  newestFirst,
  put,
  type Contents,
  type InboxRecord,
  type Intent,
  type Paging,
  type ReadAll,
} from '../model/records';
import type { InboxItem } from '../types';
import { salvageItems, salvageList } from './salvage';

/** Where the rest of a large inbox is. `write` is in each part too, and ties it to this head. */
export interface Parts {
  bank: 'a' | 'b';
  count: number;
  write: string;
}

/** For each inbox that wrote lately, the number of its last edit that the text includes. */
export type Writers = Record<string, number>;

export interface Parsed {
  contents: Contents;
  writers: Writers;
  parts?: Parts;
  /** In a part, the write that it belongs to. */
  partOf?: unknown;
  isDamaged?: boolean;
}

// A stored value is an opening and then a body. Only the body says what the inbox holds.

export const PART_OPENING = '{"partOf":';

export const partOpening = ({ write }: Parts): string => `${PART_OPENING}"${write}",`;

/** `listedAt` is here because it changes at every refresh, which alone is no reason to write. */
export function headOpening(parts: Parts | undefined, writers: Writers, listedAt?: number): string {
  return `${JSON.stringify({ version: parts ? 2 : 1, parts, writers, listedAt }).slice(0, -1)},`;
}

export const bodyOf = (text: string): string => text.slice(text.indexOf('"items":'));

/** A record as it is stored. */
export interface Row {
  id: ToastId;
  isItem: boolean;
  text: string;
  /** Its entry in the `remote` list, or the empty text. */
  sync: string;
  bytes: number;
}

const FLAGS = ['isListed', 'isUnreadOnService', 'isUndated', 'isEarly'] as const;

function syncEntryOf(record: InboxRecord): string {
  const { id, item, order, markedAt, intents, isFromService, isEarly, wasRead, pushHash } = record;
  if (!intents && !isEarly && !isOnService(record)) return '';
  // An older release sends any tombstone with a change as a removal, so a mark on one is hidden.
  const changed = intents && (item || intents[0]!.kind === 'remove') ? intents[0]!.stamp : 0;
  const flags = Object.fromEntries(FLAGS.map((name) => [name, record[name] || undefined]));
  const state = { intents, ...flags, pushHash, ...(!item && { wasRead, order, markedAt }) };
  return JSON.stringify([id, changed, 0, Boolean(isFromService), state]);
}

/** The items, newest first, and then the tombstones. */
export function toRows(contents: Contents): Row[] {
  const tombstones = [...contents.records.values()]
    .filter(({ item }) => !item)
    .sort((a, b) => b.editedAt - a.editedAt || (String(a.id) < String(b.id) ? -1 : 1));
  return [...newestFirst(contents), ...tombstones].map((record) => {
    const { id, item, order, editedAt, markedAt } = record;
    const stamps = [order, editedAt, markedAt];
    const text = JSON.stringify(item ? { ...item, stamps } : [id, editedAt]);
    const sync = syncEntryOf(record);
    return {
      id,
      isItem: Boolean(item),
      text,
      sync,
      bytes: countBytes(text) + countBytes(sync) + 2,
    };
  });
}

/** Pass `contents` for the head, which also holds what belongs to no one record. */
export function toBody(rows: Row[], contents?: Contents): string {
  const texts = (isItem: boolean) => rows.flatMap((row) => (row.isItem === isItem ? row.text : []));
  const sync = rows.flatMap((row) => row.sync || []);
  const fields = [
    `"items":[${texts(true)}]`,
    `"removed":[${texts(false)}]`,
    sync.length > 0 && `"remote":[${sync}]`,
    contents?.paging && `"paging":${JSON.stringify(contents.paging)}`,
    contents?.readAll && `"readAll":${JSON.stringify(contents.readAll)}`,
  ];
  return `${fields.filter(Boolean)}}`;
}

const isNumber = (value: unknown): value is number => Number.isFinite(value);

function isItem(item: Partial<Record<keyof InboxItem, unknown>>): item is InboxItem {
  return (
    isId(item.id) &&
    isString(item.title) &&
    isString(item.description ?? '') &&
    TYPES.some((type) => type === item.type) &&
    typeof item.read === 'boolean' &&
    isNumber(item.createdAt)
  );
}

function readItem(value: unknown): InboxRecord | undefined {
  const { stamps, ...item } = isObject(value) ? value : { stamps: undefined };
  if (!isItem(item)) return;
  const hasStamps = Array.isArray(stamps) && stamps.every(Number.isSafeInteger);
  const [order = item.createdAt, editedAt = 0, markedAt = 0] = hasStamps
    ? (stamps as number[])
    : [];
  return { id: item.id, item, order, editedAt, markedAt };
}

function readTombstone(value: unknown): InboxRecord | undefined {
  const [id, stamp]: unknown[] = Array.isArray(value) ? value : [];
  if (isId(id) && isNumber(stamp)) return { id, order: stamp, editedAt: stamp, markedAt: stamp };
}

const isIntent = (value: unknown): value is Intent =>
  isObject(value) &&
  ['read', 'unread', 'remove', 'write'].includes(value.kind as string) &&
  isNumber(value.stamp);

/** Earlier releases stored only that an item had an unsent change. Its stamps tell which kind. */
function legacyIntents(record: InboxRecord, stamp: number, sent: number): Intent[] {
  const { item, editedAt, markedAt, isFromService } = record;
  if (!item) return [{ kind: 'remove', stamp }];
  if (markedAt <= editedAt) return [{ kind: 'write', stamp }];
  const mark = { kind: markKind(item.read), stamp, isLegacy: true };
  return !isFromService && editedAt > sent ? [{ kind: 'write', stamp }, mark] : [mark];
}

type SyncEntry = [ToastId, changed: number, sent: number, isFromService: boolean, state?: unknown];

function withSyncEntry(stored: InboxRecord, [, changed, sent, isFromService, state]: SyncEntry) {
  const record: InboxRecord = { ...stored, isFromService };
  if (!isObject(state)) {
    const intents = changed > sent ? legacyIntents(record, changed, sent) : undefined;
    return { ...record, intents, isListed: isFromService || undefined };
  }
  const intents = Array.isArray(state.intents) ? state.intents.filter(isIntent) : [];
  return {
    ...record,
    intents: intents.length > 0 ? intents : undefined,
    ...Object.fromEntries(FLAGS.map((name) => [name, state[name] === true])),
    pushHash: isNumber(state.pushHash) ? state.pushHash : undefined,
    wasRead: typeof state.wasRead === 'boolean' ? state.wasRead : undefined,
    order: isNumber(state.order) ? state.order : record.order,
    markedAt: isNumber(state.markedAt) ? state.markedAt : record.markedAt,
  };
}

const isParts = (value: unknown): value is Parts =>
  isObject(value) && (value.bank === 'a' || value.bank === 'b') && Number.isInteger(value.count);

const isPaging = (value: unknown): value is Paging =>
  isObject(value) && isNumber(value.depth) && isNumber(value.unreadElsewhere ?? 0);

const isReadAll = (value: unknown): value is ReadAll =>
  isObject(value) && isNumber(value.upTo) && isNumber(value.stamp);

interface Value extends Record<string, unknown> {
  items: unknown[];
  removed?: unknown[];
  remote?: SyncEntry[];
}

function contentsOf(records: (InboxRecord | undefined)[], remote: SyncEntry[]): Contents {
  const contents = emptyContents();
  for (const record of records) if (record) put(contents, record);
  for (const entry of remote) {
    const record = contents.records.get(entry[0]);
    if (record) put(contents, withSyncEntry(record, entry));
  }
  return contents;
}

function readWhole(text: string): Parsed | undefined {
  try {
    const value = JSON.parse(text) as Value;
    const { version, parts, partOf, items, removed = [], remote = [], paging, readAll } = value;
    const isHead = version === 2 && isParts(parts);
    const records = [...items.map(readItem), ...removed.map(readTombstone)];
    if (!(Number(version) === 1 || isHead || partOf) || !records.every(Boolean)) return;

    const contents = contentsOf(records, remote);
    if (isNumber(value.listedAt)) contents.listedAt = value.listedAt;
    if (isPaging(paging)) contents.paging = paging;
    if (isReadAll(readAll)) contents.readAll = readAll;
    return { contents, writers: Object(value.writers), partOf, parts: isHead ? parts : undefined };
  } catch {
    return undefined;
  }
}

/** Reads the opening alone, since the rest may be broken. */
function readOpening(text: string): { version?: unknown; parts?: Parts } {
  const [opening] = /^\s*\{\s*"version"\s*:\s*\d+(,"parts":\{.*?\})?/.exec(text) ?? [];
  try {
    const { version, parts } = Object(JSON.parse(opening ? `${opening}}` : text)) as Value;
    return { version, parts: version === 2 && isParts(parts) ? parts : undefined };
  } catch {
    return {};
  }
}

/** An editor or a file system may put a byte order mark first. */
const withoutBom = (text: string) => text.replace(/^\ufeff/, '');

export function isNewerFormat(text: string): boolean {
  const { version, parts } = readOpening(withoutBom(text));
  return !parts && Number(version) > 1 && !readWhole(withoutBom(text));
}

function salvage(text: string): Contents {
  const items = salvageItems(text).map(readItem);
  const tombstones = salvageList(text, 'removed').map(readTombstone);
  // Only a list gives an item that was never edited here, so its entry is not needed to tell.
  for (const record of items) if (record?.editedAt === 0) record.isFromService = true;
  return contentsOf([...tombstones, ...items], salvageList(text, 'remote') as SyncEntry[]);
}

export function parse(stored: string): Parsed {
  const text = withoutBom(stored);
  if (!text) return { contents: emptyContents(), writers: {} };
  return (
    readWhole(text) ?? {
      contents: salvage(text),
      writers: {},
      parts: readOpening(text).parts,
      isDamaged: true,
    }
  );
}
