import { fiberOf, type ViewEvent } from '../fiber';

const INTERVAL_MS = 50;

/**
 * Calls back when the view that an event came from has been removed, and returns a way to stop
 * looking. A removed view reports no release or blur, and no event tells of the removal.
 *
 * Views have `isConnected` only in recent versions of React Native, and never on the Legacy
 * Architecture. There, React's node tells, since React clears it on unmount.
 */
export function watchRemoval(event: ViewEvent, onGone: () => void): () => void {
  const [view, fiber] = [Object(event.target) as { isConnected?: boolean }, fiberOf(event)];
  const isPresent = () => view.isConnected ?? fiber?.stateNode !== null;
  const timer = setInterval(() => isPresent() || onGone(), INTERVAL_MS);
  return () => clearInterval(timer);
}
