import type { ReactNode } from 'react';
import { isFunction, isObject, isString } from './checks';

const MAX_LENGTH = 1000;
const BLOCK = /^(br|div|p|li|h\d)$/;

/** What each function that is a title or a description last returned. */
export const drawnBy = /* @__PURE__ */ new WeakMap<object, ReactNode>();

export function isElement(
  value: unknown,
): value is { type?: unknown; props?: { children?: unknown } } {
  return isObject(value) && typeof value.$$typeof === 'symbol';
}

/** Whether a value is something to show, as opposed to a bag of options. */
export function isContent(value: unknown): boolean {
  return (
    !isObject(value) ||
    Array.isArray(value) ||
    isElement(value) ||
    isString(value.message) ||
    value instanceof Date
  );
}

/** Whether an object is an error, of any realm or from a server, whose fields are not options. */
export function isErrorLike(value: object): boolean {
  return ['name', 'code', 'status', 'statusCode', 'errors'].some((key) => key in value);
}

/** A title or a description. A function is kept, to be called when the toast is drawn. */
export const readText = (value: unknown): unknown => (isFunction(value) ? value : toNode(value));

/** Turns any value into something React can draw; `undefined` when there is nothing to show. */
export function toNode(value: unknown): ReactNode {
  try {
    if (isElement(value)) return value as ReactNode;
    if (Array.isArray(value) && value.some(isElement)) return value as ReactNode;
    const text = toText(value);
    return text.trim() ? shorten(text) : undefined;
  } catch {
    // A getter or a proxy threw, so the type's label has to do.
    return undefined;
  }
}

/** The text written in a node. What its components would render cannot be known here. */
export function textOf(node: unknown): string {
  return isString(node) ? node : flatten(node).replace(/\s+/g, ' ').trim();
}

/** Pieces of text run on, as they do on the screen. Blocks, and elements side by side, do not. */
function flatten(node: unknown, index = 0, siblings: unknown[] = []): string {
  if (Array.isArray(node)) return node.map(flatten).join('');
  if (isFunction(node)) return flatten(drawnBy.get(node));
  if (!isElement(node)) return isString(node) || typeof node === 'number' ? String(node) : '';
  const text = flatten(node.props?.children);
  if (BLOCK.test(isString(node.type) ? node.type : '')) return ` ${text} `;
  return isObject(siblings[index - 1]) ? ` ${text}` : text;
}

function toText(value: unknown): string {
  if (value == null || value === false || isFunction(value)) return '';
  if (!isObject(value)) return String(value);
  if (isString(value.message)) return value.message;
  if (Array.isArray(value) && value.every(isString)) return value.join(', ');
  const describesItself =
    !Array.isArray(value) && 'toString' in value && !String(value).startsWith('[object ');
  const text = describesItself ? String(value) : toJson(value);
  // The type's label says more than this does.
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
  if (text.length <= MAX_LENGTH) return text;
  // The cut must not leave half of a surrogate pair.
  return `${text.slice(0, MAX_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
}
