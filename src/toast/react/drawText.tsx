import { isValidElement, useContext, type ReactNode } from 'react';
import { isFunction } from '../core/input/checks';
import { toNode } from '../core/input/text';
import { drawnBy } from '../core/input/textOf';
import type { ToastSummary } from '../core/state/snapshot';
import { Boundary } from './Boundary';
import { drawWith, type Finish } from './drawWith';
import { RowContext } from './row/RowContext';

function DrawnText({ text, finish }: { text: () => ReactNode; finish: Finish }): ReactNode {
  const drawn = drawWith(text, undefined, (result) => {
    const node = toNode(result);
    // It is noted so that its text can be announced.
    drawnBy.set(text, node);
    return finish(node);
  });
  // A row has a boundary of its own, which closes the toast.
  return useContext(RowContext) ? drawn : <Boundary version={text}>{drawn}</Boundary>;
}

/** A title or a description as a node. `finish` gets the node, or what a function has drawn. */
export function drawText(given: unknown, finish: Finish = (node) => node): ReactNode {
  const isDrawn = isValidElement<{ text: unknown }>(given) && given.type === DrawnText;
  const text = isDrawn ? given.props.text : given;
  if (isFunction(text)) return <DrawnText text={text as () => ReactNode} finish={finish} />;
  return finish(toNode(text));
}

/** The toast with nodes for its functions, so that the app's own layouts can draw `toast.title`. */
export function withDrawnText<Toast extends ToastSummary>(toast: Toast): Toast {
  const { title, description } = toast;
  if (![title, description].some(isFunction)) return toast;
  return { ...toast, title: drawText(title), description: drawText(description) };
}
