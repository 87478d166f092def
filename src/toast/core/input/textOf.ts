// Reads the words in a React node, for a screen reader or a system notification.
import type { ReactNode } from 'react';
import { isFunction, isObject, isString } from './checks';
import { isElement, toText } from './text';

const BLOCK = /^(br|div|p|li|h\d)$/;

/** What each function that is a title or a description last returned. */
export const drawnBy = /* @__PURE__ */ new WeakMap<object, ReactNode>();

/** The text written in a node. What its components would render cannot be known here. */
export function textOf(node: unknown): string {
  try {
    return isString(node) ? node : flatten(node).replace(/\s+/g, ' ').trim();
  } catch {
    // A component can be given `children` that hold a cycle, since it need not draw them.
    return '';
  }
}

/** Pieces of text run on, as they do on the screen. Blocks, and elements side by side, do not. */
function flatten(node: unknown, index = 0, siblings: unknown[] = []): string {
  if (Array.isArray(node)) return node.map(flatten).join('');
  if (isFunction(node)) return flatten(drawnBy.get(node));
  if (!isElement(node)) return isObject(node) ? '' : toText(node);
  const text = flatten(node.props?.children);
  if (BLOCK.test(isString(node.type) ? node.type : '')) return ` ${text} `;
  return isObject(siblings[index - 1]) ? ` ${text}` : text;
}
