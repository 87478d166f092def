import { isValidElement, useContext, type ReactNode } from 'react';
import { isFunction } from '../core/input/checks';
import { drawnBy, toNode } from '../core/input/text';
import type { ToastSummary } from '../core/state/snapshot';
import { Boundary } from './Boundary';
import { drawWith, type Finish } from './drawWith';
import { RowContext } from './row/RowContext';

/** Calls a function that draws, and notes what it returns so that its text can be announced. */
export function drawAndNote<Input>(
  draw: (input: Input) => ReactNode,
  input: Input,
  finish: Finish,
): ReactNode {
  return drawWith(draw, input, (drawn) => {
    const node = toNode(drawn);
    drawnBy.set(draw, node);
    return finish(node);
  });
}

function DrawnText({ text, finish }: { text: () => ReactNode; finish: Finish }): ReactNode {
  const drawn = drawAndNote(text, undefined, finish);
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
