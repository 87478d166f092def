// Calls one of the app's render functions, such as `renderToast` or the content of `toast.custom`.
//
// Such a function is usually written inline, so it is a new function at every call and cannot be
// used as a component's type: React would remount it each time. One without hooks is simply called,
// and React reconciles what it returns. One with hooks runs in a component that is keyed by where
// the function is written, so that another function never inherits its state or its effects.
import { Component, useRef, type ReactNode } from 'react';

type Render<Input> = ((input: Input) => ReactNode) & { inner?: Render<never> };
export type Finish = (node: ReactNode) => ReactNode;

interface RenderProps<Input> {
  render: Render<Input>;
  input: Input;
  finish: Finish;
}

interface Hermes {
  HermesInternal?: { getFunctionLocation?(render: unknown): unknown };
}

/**
 * Identifies where a function is written, by its source text. Hermes keeps no source, so there the
 * function's location in the bundle is added, from an undocumented call.
 */
function originOf(render: Render<never>): string {
  const location = (globalThis as Hermes).HermesInternal?.getFunctionLocation?.(render);
  return String(render) + JSON.stringify(location);
}

function WithHooks<Input>({ render, input, finish }: RenderProps<Input>): ReactNode {
  // If two functions do share a key, React throws when the number of hooks changes, and the
  // boundary mounts the new one afresh. But React checks only a component that calls some hook.
  useRef(undefined);
  return finish(render(input));
}

class WithoutHooks<Input> extends Component<RenderProps<Input>> {
  override render(): ReactNode {
    const { render, input, finish } = this.props;
    try {
      return finish(render(input));
    } catch {
      // A hook throws when it is called in a class component, so the function is tried again in a
      // function component. If the error had another cause, it is thrown again there.
      return <WithHooks key={originOf(render.inner ?? render)} {...this.props} />;
    }
  }
}

/** Renders `render(input)`. `finish` maps the node that it returns. */
export function renderWith<Input>(
  render: Render<Input>,
  input: Input,
  finish: Finish = (node) => node,
): ReactNode {
  return <WithoutHooks key={(render.inner ?? render).name} {...{ render, input, finish }} />;
}

/** Marks a wrapper with the function that it calls, so `renderWith` can tell wrappers apart. */
export function wrapperOf<Input>(inner: Render<never>, wrapper: Render<Input>): Render<Input> {
  return Object.assign(wrapper, { inner });
}
