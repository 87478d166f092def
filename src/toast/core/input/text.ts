// Turns whatever the app passes as text into something that React can render. Apps pass caught
// errors, server responses and other objects, which React would throw on. `kindOf` tells text from
// options, and `toNode` converts it.
import type { ReactNode } from 'react';
import { isFunction, isObject, isString } from './checks';

const MAX_TEXT_CHARS = 1000;
const MAX_LIST_ITEMS = 100_000;
/**
 * An object with a `message` and one of these fields counts as an error. `instanceof Error` would
 * miss errors from another frame, and those that a server sent as JSON.
 */
const ERROR_FIELDS = ['name', 'code', 'status', 'statusCode', 'errors', 'stack'];

export function isElement(
  value: unknown,
): value is { type?: unknown; props?: { children?: unknown } } {
  return isObject(value) && typeof value.$$typeof === 'symbol';
}

/** An element, or a promise of one, which React 19 renders when it resolves. */
const isElementOrPromise = (value: unknown) =>
  isElement(value) || (isObject(value) && isFunction(value.then));

/** React renders any iterable but a `Map`. */
const isList = (value: unknown): value is Iterable<unknown> =>
  isObject(value) &&
  Symbol.iterator in value &&
  !(value instanceof Map || ArrayBuffer.isView(value));

/**
 * What a value is, wherever the API takes either something to show or options:
 * - `content`: a React node, a function that renders one, or a date
 * - `error`: only its `message` is shown, and its other fields are not options
 * - `message`: an object with a `message`, whose other fields may be options
 * - `options`: any other object
 */
export function kindOf(value: unknown): 'content' | 'error' | 'message' | 'options' {
  if (!isObject(value) || isElementOrPromise(value) || value instanceof Date) return 'content';
  if (value.message != null) return ERROR_FIELDS.some((key) => key in value) ? 'error' : 'message';
  return isList(value) ? 'content' : 'options';
}

/**
 * Reads a title or a description. A function is kept, and called when the toast renders. In an
 * error toast, a list of strings is joined with commas. A string with a space at either end
 * suggests JSX children, such as `['Hello ', name]`, so such a list is joined as it is.
 */
export function readText(value: unknown, isError = false): unknown {
  if (isFunction(value)) return value;
  const isMessage = (item: unknown) => isString(item) && item.trim() === item;
  return toNode(value, (items) => (isError && items.every(isMessage) ? ', ' : ''));
}

/**
 * Turns any value into something React can render, or `undefined` if there is nothing to show. A
 * node with an element in it is returned as it is, and any other node as its text.
 */
export function toNode(value: unknown, separatorOf = (_items: unknown[]) => ''): ReactNode {
  try {
    if (isElementOrPromise(value)) return value as ReactNode;
    const items = kindOf(value) === 'content' && isList(value) ? itemsOf(value) : undefined;
    // A generator can be read only once, and we have just read it, so React gets the items.
    if (items?.some(isElementOrPromise)) return (Array.isArray(value) ? value : items) as ReactNode;
    const isText = items && !items.some(isObject) && !hasCustomToString(value);
    const text = isText ? items.map(toText).join(separatorOf(items)) : toText(value);
    return text.trim() ? shorten(text) : undefined;
  } catch {
    // A getter or a proxy threw, or an iterable is endless. A missing title shows the type's label.
    return undefined;
  }
}

function itemsOf(list: Iterable<unknown>): unknown[] {
  return Array.from(list, (item, index) => {
    if (index > MAX_LIST_ITEMS) throw new RangeError();
    return isList(item) ? itemsOf(item) : [item];
  }).flat();
}

function hasCustomToString(value: unknown): boolean {
  const hasToString = isObject(value) && !Array.isArray(value) && 'toString' in value;
  return hasToString && !String(value).startsWith('[object ');
}

export function toText(value: unknown): string {
  if (value == null || typeof value === 'boolean' || isFunction(value)) return '';
  if (!isObject(value)) return String(value);
  if (isString(value.message)) return value.message;
  const text = hasCustomToString(value) ? String(value) : toJson(value);
  // "{}" tells the user nothing, so it counts as no text.
  return text === '{}' ? '' : text;
}

function toJson(root: object): string {
  const seen = new Set<unknown>();
  return JSON.stringify(root, (_key, value: unknown) => {
    if (!isObject(value)) return typeof value === 'bigint' ? String(value) : value;
    if (seen.has(value)) return '…';
    seen.add(value);
    if (value instanceof Error) return value.message;
    return value instanceof Map || value instanceof Set ? Array.from<unknown>(value) : value;
  });
}

function shorten(text: string): string {
  if (text.length <= MAX_TEXT_CHARS) return text;
  // The cut must not leave half of a surrogate pair.
  return `${text.slice(0, MAX_TEXT_CHARS).replace(/[\ud800-\udbff]$/, '')}…`;
}
