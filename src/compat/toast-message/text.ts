import { isValidElement, type ReactNode } from 'react';
import { isElement, toNode } from '../../toast/core/input/text';

function isDrawable(value: unknown): value is ReactNode {
  if (Array.isArray(value)) return value.every(isDrawable);
  return typeof value !== 'object' || value === null || isElement(value);
}

/** Leaves what React can draw as it is, and turns the rest, such as a caught error, into text. */
export const readable = (value: unknown): ReactNode => (isDrawable(value) ? value : toNode(value));

/** The text written in a node, with that of any `BaseToast` in it. */
export function wordsOf(node: unknown): string {
  if (Array.isArray(node)) return node.map(wordsOf).filter(Boolean).join(' ');
  if (isValidElement<Record<string, unknown>>(node)) {
    const { text1, text2, children } = node.props;
    return wordsOf([readable(text1), readable(text2), children]);
  }
  return typeof node === 'string' || typeof node === 'number' ? String(node).trim() : '';
}
