export interface Emitter<Args extends unknown[] = []> {
  /** Adds a listener, and returns a function that removes it. */
  subscribe(listener: (...args: Args) => void): () => void;
  /** Calls the listeners in order. An error from one stops the rest, and reaches the caller. */
  emit(...args: Args): void;
  hasListeners(): boolean;
}

export function createEmitter<Args extends unknown[] = []>(): Emitter<Args> {
  const listeners = new Set<(...args: Args) => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    // It iterates over a copy, or a listener that resubscribes in its call would be called for
    // ever.
    emit: (...args) => [...listeners].forEach((each) => listeners.has(each) && each(...args)),
    hasListeners: () => listeners.size > 0,
  };
}
