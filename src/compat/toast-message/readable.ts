import type { ReactNode } from 'react';
import { isElement, toNode } from '../../toast/core/input/text';

function isDrawable(value: unknown): value is ReactNode {
  if (Array.isArray(value)) return value.every(isDrawable);
  return typeof value !== 'object' || value === null || isElement(value);
}

/** Leaves what React can draw as it is, and turns the rest, such as a caught error, into text. */
export const readable = (value: unknown): ReactNode => (isDrawable(value) ? value : toNode(value));
