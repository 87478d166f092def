import { isValidElement } from 'react';

/** The text written in a node, with that of any `BaseToast` in it. */
export function wordsOf(node: unknown): string {
  if (Array.isArray(node)) return node.map(wordsOf).filter(Boolean).join(' ');
  if (isValidElement<Record<string, unknown>>(node)) {
    return wordsOf([node.props.text1, node.props.text2, node.props.children]);
  }
  return typeof node === 'string' || typeof node === 'number' ? String(node).trim() : '';
}
