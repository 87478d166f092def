import type { ReactNode } from 'react';
import { isFunction } from '../core/input/checks';
import { drawnBy, toNode } from '../core/input/text';
import type { ToastSummary } from '../core/state/summaries';
import { drawWith } from './drawWith';

/** A title or a description as a node. What a function returns is noted, so that it is announced. */
export function drawText(text: unknown): ReactNode {
  if (!isFunction(text)) return toNode(text);
  return drawWith(text as () => ReactNode, undefined, (drawn) => {
    const node = toNode(drawn);
    drawnBy.set(text, node);
    return node;
  });
}

// A row renders again when its toast is another object.
const copies = /* @__PURE__ */ new WeakMap<object, object>();

/** The toast with nodes for its functions, so that the app's own layouts can draw `toast.title`. */
export function withDrawnText<Toast extends ToastSummary>(toast: Toast): Toast {
  const { title, description } = toast;
  if ([title, description].some(isFunction) && !copies.has(toast)) {
    copies.set(toast, { ...toast, title: drawText(title), description: drawText(description) });
  }
  return (copies.get(toast) ?? toast) as Toast;
}
