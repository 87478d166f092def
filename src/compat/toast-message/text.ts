import { isValidElement } from 'react';
import { readable } from './readable';

/** The text written in a node, with that of any `BaseToast` in it. */
export function wordsOf(node: unknown): string {
  if (Array.isArray(node)) return node.map(wordsOf).filter(Boolean).join(' ');
  if (isValidElement<Record<string, unknown>>(node)) {
    const { text1, text2, children } = node.props;
    return wordsOf([readable(text1), readable(text2), children]);
  }
  return typeof node === 'string' || typeof node === 'number' ? String(node).trim() : '';
}
