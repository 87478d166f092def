import { isId, isObject, isString, keepValid, oneOf } from '../../toast/core/input/checks';
import { TYPES } from '../../toast/core/types';
import type { InboxItem, InboxMessage } from './types';

const MAX_BYTES = 64 * 1024;

export type Content = Omit<InboxItem, 'read' | 'createdAt'>;

/** Unlike a toast's id, it must not collide with one from another tab or an earlier run. */
export function createId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;
}

function refuse(cause: string): never {
  throw new Error(`The inbox refused an item: ${cause}`);
}

function toText(value: unknown, name: string): string | undefined {
  if (value == null) return;
  if (!isObject(value)) return String(value);
  return isString(value.message) ? value.message : refuse(`its ${name} is not text.`);
}

/** JSON would drop or change these without a word. */
function keepWhole(name: string, value: unknown): unknown {
  const isLost =
    ['function', 'symbol', 'bigint'].includes(typeof value) ||
    (typeof value === 'number' && !Number.isFinite(value)) ||
    [Map, Set, Error].some((kind) => value instanceof kind);
  if (!isLost) return value;
  const kind = typeof value === 'number' ? value : Object(value).constructor.name;
  throw new Error(`"${name}" is a ${kind}`);
}

function toJson(content: object): string {
  try {
    return JSON.stringify(content, keepWhole);
  } catch (error) {
    return refuse(`its data cannot be stored as JSON (${(error as Error).message}).`);
  }
}

function countBytes(text: string): number {
  let bytes = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    bytes += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  }
  return bytes;
}

/** A copy of the message exactly as it will come back from storage. */
export function readMessage(message: InboxMessage): Content {
  if (!isObject(message)) refuse('it is not an object such as { title }.');
  const { id, type } = keepValid<Content>(
    { id: message.id, type: message.type },
    { id: isId, type: oneOf(TYPES) },
    'inbox field',
  );
  const json = toJson({
    id: id ?? createId(),
    type: type ?? 'default',
    title: toText(message.title, 'title') ?? '',
    description: toText(message.description, 'description'),
    data: message.data,
  });
  const bytes = countBytes(json);
  if (bytes > MAX_BYTES) refuse(`it is too large, at ${bytes} bytes where 64 kB is the limit.`);
  return JSON.parse(json) as Content;
}
