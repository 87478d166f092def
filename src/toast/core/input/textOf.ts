// Extracts the text of a React node, for a screen reader or a system notification. This is apart
// from text.ts so that it stays out of the first load of `/dom/lazy` (tsdown.config.mjs).
import type { ReactNode } from 'react';
import { isFunction, isObject, isString } from './checks';
import { isElement, toText } from './text';

const BLOCK_TAG = /^(br|div|p|li|h\d)$/;

/** What each function that is a title or a description last returned. */
export const renderedBy = /* @__PURE__ */ new WeakMap<object, ReactNode>();

/** The text written in a node. What its components would render cannot be known here. */
export function textOf(node: unknown): string {
  try {
    return isString(node) ? node : flatten(node).replace(/\s+/g, ' ').trim();
  } catch {
    // `children` can hold a cycle, if the component never renders them, and that overflows the
    // stack.
    return '';
  }
}

/** Adjacent strings are joined as they are on screen. Blocks and adjacent elements get a space. */
function flatten(node: unknown, index = 0, siblings: unknown[] = []): string {
  if (Array.isArray(node)) return node.map(flatten).join('');
  if (isFunction(node)) return flatten(renderedBy.get(node));
  if (!isElement(node)) return isObject(node) ? '' : toText(node);
  const text = flatten(node.props?.children);
  if (BLOCK_TAG.test(isString(node.type) ? node.type : '')) return ` ${text} `;
  return isObject(siblings[index - 1]) ? ` ${text}` : text;
}
