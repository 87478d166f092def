import { isValidElement, useContext, type ReactNode } from 'react';
import { isFunction } from '../core/input/checks';
import { toNode } from '../core/input/text';
import { renderedBy } from '../core/input/textOf';
import type { ToastSummary } from '../core/state/snapshot';
import { Boundary } from './Boundary';
import { renderWith, type Finish } from './renderWith';
import { RowContext } from './row/RowContext';

function FunctionText({ text, finish }: { text: () => ReactNode; finish: Finish }): ReactNode {
  const rendered = renderWith(text, undefined, (result) => {
    const node = toNode(result);
    // The announcer cannot call the function itself, so it reads the text from this result.
    renderedBy.set(text, node);
    return finish(node);
  });
  // In a row, an error has to reach the row's boundary, which closes the toast.
  return useContext(RowContext) ? rendered : <Boundary version={text}>{rendered}</Boundary>;
}

/** Renders a title or a description, which may be a function. `finish` maps the resulting node. */
export function renderText(given: unknown, finish: Finish = (node) => node): ReactNode {
  const isWrapped = isValidElement<{ text: unknown }>(given) && given.type === FunctionText;
  const text = isWrapped ? given.props.text : given;
  if (isFunction(text)) return <FunctionText text={text as () => ReactNode} finish={finish} />;
  return finish(toNode(text));
}

/** Replaces a function title or description with an element, so an app can render `toast.title`. */
export function withRenderedText<Toast extends ToastSummary>(toast: Toast): Toast {
  const { title, description } = toast;
  if (![title, description].some(isFunction)) return toast;
  return { ...toast, title: renderText(title), description: renderText(description) };
}
