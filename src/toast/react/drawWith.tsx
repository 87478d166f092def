// Draws with a function of the app's, such as `renderToast` or the content of `toast.custom`.
//
// Such a function is usually written inline, so it is a new function at every call and cannot be
// used as a component's type: React would mount it again each time. One without hooks is simply
// called, and React reconciles what it returns. One with hooks runs in a component that is keyed by
// where the function is written, so that another function never inherits its state or its effects.
import { Component, useRef, type ReactNode } from 'react';

type Draw<Input> = ((input: Input) => ReactNode) & { inner?: Draw<never> };
export type Finish = (node: ReactNode) => ReactNode;

interface DrawnProps<Input> {
  draw: Draw<Input>;
  input: Input;
  finish: Finish;
}

interface Hermes {
  HermesInternal?: { getFunctionLocation?(draw: unknown): unknown };
}

/** Hermes keeps no source, but can tell a function's place in the bundle by an undocumented call. */
function originOf(draw: Draw<never>): string {
  const location = (globalThis as Hermes).HermesInternal?.getFunctionLocation?.(draw);
  return String(draw) + JSON.stringify(location);
}

function WithHooks<Input>({ draw, input, finish }: DrawnProps<Input>): ReactNode {
  // If two functions do share a key, React throws when the number of hooks changes, and the
  // boundary mounts the new one afresh. But React checks only a component that calls some hook.
  useRef(undefined);
  return finish(draw(input));
}

class Drawn<Input> extends Component<DrawnProps<Input>> {
  override render(): ReactNode {
    const { draw, input, finish } = this.props;
    try {
      return finish(draw(input));
    } catch {
      // A hook throws in a class component. Any other error is thrown again from there.
      return <WithHooks key={originOf(draw.inner ?? draw)} {...this.props} />;
    }
  }
}

/** `finish` gets what the function has returned. */
export function drawWith<Input>(
  draw: Draw<Input>,
  input: Input,
  finish: Finish = (node) => node,
): ReactNode {
  return <Drawn key={(draw.inner ?? draw).name} {...{ draw, input, finish }} />;
}

/** Marks a wrapper with the function that it calls, so that `drawWith` can tell wrappers apart. */
export function wrapperOf<Input>(inner: Draw<never>, wrapper: Draw<Input>): Draw<Input> {
  return Object.assign(wrapper, { inner });
}
