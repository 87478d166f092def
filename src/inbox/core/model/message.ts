import {
  isBoolean,
  isFunction,
  isId,
  isObject,
  isString,
  keepValid,
  oneOf,
} from '../../../toast/core/input/checks';
import { TYPES } from '../../../toast/core/types';
import type { InboxItem, InboxMessage } from '../types';

const MAX_BYTES = 64 * 1024;

type Content = Omit<InboxItem, 'read' | 'createdAt'>;

/** What was given to `add` or `receive`, or listed by the service, once it has been checked. */
export interface Message extends Partial<Pick<InboxItem, 'read' | 'createdAt'>> {
  content: Content;
}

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

/** The kind of a value that comes back from JSON as something else, though not as nothing. */
function changedKind(original: unknown, json: unknown, holder: unknown): string | undefined {
  if (original === undefined) return Array.isArray(holder) ? 'undefined' : undefined;
  if (!isObject(original)) return;
  const kind = Object.prototype.toString.call(original).slice('[object '.length, -1);
  const describesItself =
    isFunction(original.toJSON) && json !== null && !ArrayBuffer.isView(original);
  if (describesItself || kind === 'Object' || kind === 'Array') return;
  return kind === 'Date' ? 'invalid Date' : kind;
}

/** JSON would drop these values in silence, so the item is refused instead. */
function expectStorable(name: string, value: unknown): unknown {
  const isLost =
    ['function', 'symbol', 'bigint'].includes(typeof value) ||
    (typeof value === 'number' && !Number.isFinite(value)) ||
    [Map, Set, Error].some((kind) => value instanceof kind);
  if (!isLost) return value;
  const kind = typeof value === 'number' ? value : Object(value).constructor.name;
  throw new Error(`"${name}" is a ${kind}`);
}

function toJson(content: object, changed: string[]): string {
  try {
    return JSON.stringify(content, function (this: Record<string, unknown>, name, value) {
      const kind = changedKind(this[name], value, this);
      if (kind) changed.push(`"${name}" (${kind})`);
      return expectStorable(name, value);
    });
  } catch (error) {
    return refuse(`its data cannot be stored as JSON (${(error as Error).message}).`);
  }
}

/** In UTF-8, where each half of a surrogate pair counts for two. */
export function countBytes(text: string): number {
  let bytes = text.length;
  for (let index = text.search(/[^ -~]/); index >= 0 && index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) bytes += code < 0x800 || code >> 11 === 0x1b ? 1 : 2;
  }
  return bytes;
}

const timeOf = (date: unknown) => new Date(date as string).getTime();
const isDate = (value: unknown) =>
  value != null && !isBoolean(value) && Number.isFinite(timeOf(value));

const FIELD_CHECKS = {
  id: isId,
  type: oneOf(TYPES),
  // SQL databases give booleans as 1 and 0.
  read: oneOf([true, false, 1, 0]),
  createdAt: isDate,
  icon: (value: unknown) => isObject(value) && isString(value.uri),
};

/** A copy of the message exactly as it will come back from storage. */
export function readMessage(message: InboxMessage, report: (error: Error) => void): Message {
  if (!isObject(message)) refuse('it is not an object such as { title }.');
  const given = {
    id: message.id,
    type: message.type,
    read: message.read,
    createdAt: message.createdAt,
    icon: message.icon,
  };
  const valid = keepValid<InboxMessage>(given, FIELD_CHECKS, 'inbox field');
  const { id, type, read, createdAt, icon } = valid;
  const changed: string[] = [];
  const json = toJson(
    {
      id: id ?? createId(),
      type: type ?? 'default',
      title: toText(message.title, 'title') ?? '',
      description: toText(message.description, 'description'),
      data: message.data,
      icon: icon?.uri ? { uri: icon.uri } : undefined,
    },
    changed,
  );
  const bytes = countBytes(json);
  if (bytes > MAX_BYTES) refuse(`it is too large, at ${bytes} bytes where 64 kB is the limit.`);
  const content = JSON.parse(json) as Content;
  if (changed.length > 0) {
    report(
      new Error(
        `The item "${content.id}" is stored, but JSON cannot keep its ${changed.join(', ')}.`,
      ),
    );
  }
  return {
    content,
    read: read === undefined ? undefined : Boolean(read),
    createdAt: createdAt === undefined ? undefined : timeOf(createdAt),
  };
}
