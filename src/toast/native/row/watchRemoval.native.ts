/** How often to look, in ms. */
const INTERVAL = 50;

interface TouchedView {
  isConnected?: boolean;
  measure?(onResult: () => void): void;
}

function isPresent(view: TouchedView): boolean {
  if (view.isConnected !== undefined || !view.measure) return view.isConnected ?? true;
  // Older versions of React Native measure at once, and do not answer for a view that has gone.
  let hasAnswered = false;
  view.measure(() => (hasAnswered = true));
  return hasAnswered;
}

/**
 * Calls back when the view under a finger has been removed, and returns a way to stop looking.
 * No event tells of that, and none of the finger's later events reaches the views around it.
 */
export function watchRemoval(target: unknown, onGone: () => void): () => void {
  const timer = setInterval(() => isPresent(Object(target)) || onGone(), INTERVAL);
  return () => clearInterval(timer);
}
