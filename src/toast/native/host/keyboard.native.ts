import { useSyncExternalStore } from 'react';
import { Keyboard, Platform } from 'react-native';

type Metrics = { screenY: number; height: number } | null | undefined;

// With "Prefer Cross-Fade Transitions", iOS can report a keyboard at 0.
const topOf = (metrics: Metrics) => (metrics?.height && metrics.screenY) || Infinity;

const watchers = new Set<() => void>();
let subscriptions: { remove(): void }[] = [];
/** `Keyboard.metrics()` follows only the `Did` events, so it is behind while the keyboard moves. */
let lastHeard: number | undefined;

function hear(top: number): void {
  lastHeard = top;
  watchers.forEach((watcher) => watcher());
}

function listen(): typeof subscriptions {
  const moments = Platform.OS === 'ios' ? (['Will', 'Did'] as const) : (['Did'] as const);
  return moments.flatMap((moment) => [
    Keyboard.addListener(`keyboard${moment}Show`, (event) => hear(topOf(event.endCoordinates))),
    Keyboard.addListener(`keyboard${moment}Hide`, () => hear(Infinity)),
  ]);
}

/** Follows the keyboard until the returned function is called. */
export function watchKeyboard(onChange: () => void = () => {}): () => void {
  if (watchers.size === 0) subscriptions = listen();
  watchers.add(onChange);
  return () => {
    watchers.delete(onChange);
    if (watchers.size > 0) return;
    subscriptions.forEach((subscription) => subscription?.remove());
    lastHeard = undefined;
  };
}

/** How far down the screen the keyboard begins; `Infinity` while there is none. */
export function useKeyboardTop(): number {
  return useSyncExternalStore(watchKeyboard, () => lastHeard ?? topOf(Keyboard.metrics()));
}
