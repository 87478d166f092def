import { isValidElement, type ReactNode } from 'react';
import { isElement, toNode } from '../../toast/core/input/text';

function isRenderable(value: unknown): value is ReactNode {
  if (Array.isArray(value)) return value.every(isRenderable);
  return typeof value !== 'object' || value === null || isElement(value);
}

/** Leaves what React can render as it is, and turns the rest, such as a caught error, into text. */
export const toRenderable = (value: unknown): ReactNode =>
  isRenderable(value) ? value : toNode(value);

/** The text written in a node, with that of any `BaseToast` in it. */
export function extractText(node: unknown): string {
  if (Array.isArray(node)) return node.map(extractText).filter(Boolean).join(' ');
  if (isValidElement<Record<string, unknown>>(node)) {
    const { text1, text2, children } = node.props;
    return extractText([toRenderable(text1), toRenderable(text2), children]);
  }
  return typeof node === 'string' || typeof node === 'number' ? String(node).trim() : '';
}
