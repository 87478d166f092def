import type { ReactNode } from 'react';

type Draw<Input> = (input: Input) => ReactNode;
type Finish = (node: ReactNode) => ReactNode;

const CALLS_A_HOOK = /\buse[A-Z]/;

/**
 * Tells the app's functions apart, as React does components. Identity will not do, since a function
 * that is written inline is new each time. Hermes keeps no source, so there the name has to serve.
 */
function kindOf(draw: Draw<never>): string {
  const source = String(draw);
  return draw.name + (CALLS_A_HOOK.test(source) ? source : '');
}

function Drawn<Input>(props: { draw: Draw<Input>; input: Input; finish?: Finish }): ReactNode {
  const node = props.draw(props.input);
  return props.finish ? props.finish(node) : node;
}

/** Calls a function of the app's in a component of its own, where its hooks have their own state. */
export function drawWith<Input>(draw: Draw<Input>, input: Input, finish?: Finish): ReactNode {
  return <Drawn key={kindOf(draw)} draw={draw} input={input} finish={finish} />;
}

/** Marks a wrapper with the function that it calls, so that `drawWith` can tell wrappers apart. */
export function namedAfter<Input>(inner: Draw<never>, wrapper: Draw<Input>): Draw<Input> {
  return Object.defineProperty(wrapper, 'name', { value: kindOf(inner) });
}
