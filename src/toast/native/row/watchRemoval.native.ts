const INTERVAL_MS = 50;

/** React's own node for a view, which is private. An event has it, or else the view does. */
type Fiber = { stateNode: unknown } | null | undefined;

interface ViewEvent {
  target: unknown;
  _targetInst?: Fiber;
}

/**
 * Calls back when the view that an event came from has been removed, and returns a way to stop
 * looking. A removed view reports no release or blur, and no event tells of the removal.
 *
 * Views have `isConnected` only in recent versions of React Native, and never on the Legacy
 * Architecture. There, React's node tells, since React clears it on unmount. If neither can be
 * read, the view counts as present, so that a wrong guess never interrupts the user.
 */
export function watchRemoval({ target, _targetInst }: ViewEvent, onGone: () => void): () => void {
  const view = Object(target) as { isConnected?: boolean; __internalInstanceHandle?: Fiber };
  const fiber = _targetInst ?? view.__internalInstanceHandle;
  const isPresent = () => view.isConnected ?? fiber?.stateNode !== null;
  const timer = setInterval(() => isPresent() || onGone(), INTERVAL_MS);
  return () => clearInterval(timer);
}
