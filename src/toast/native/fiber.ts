// React Native has no public way to ask whether a view is in a Modal or, in some versions, whether
// it is still mounted. React's private fiber tree tells both. If it cannot be read, callers assume
// that the view is mounted and in no Modal.

/** The part of a node in that tree that is read here. It has been the same since React 17. */
export interface Fiber {
  type: unknown;
  stateNode: unknown;
  return: Fiber | null;
}

export interface ViewEvent {
  target: unknown;
  _targetInst?: Fiber | null;
}

/** The node of the view that an event came from. The event has it, or else the view does. */
export function fiberOf({ target, _targetInst }: ViewEvent): Fiber | undefined {
  return (
    _targetInst ?? (Object(target) as { __internalInstanceHandle?: Fiber }).__internalInstanceHandle
  );
}

/** The node and all those above it, innermost first. */
export function ancestorsOf(start: Fiber | undefined): Fiber[] {
  const fibers: Fiber[] = [];
  for (let fiber = start ?? null; fiber; fiber = fiber.return) fibers.push(fiber);
  return fibers;
}

export const isModalView = ({ type }: Fiber): boolean =>
  typeof type === 'string' && /Modal(HostView)?$/.test(type);
