// Tracks the keyboard's top edge, and works out how much of a view it covers. The keyboard's height
// is not enough: on Android the window may or may not shrink for it, and on iOS a sheet does not
// start at the top of the screen.
import { useSyncExternalStore } from 'react';
import { Keyboard, Platform, StatusBar, useWindowDimensions } from 'react-native';
import { createEmitter } from '../../core/emitter';

type Metrics = { screenY: number; height: number } | null | undefined;

// With "Prefer Cross-Fade Transitions", iOS can report a keyboard at 0.
const topOf = (metrics: Metrics) => (metrics?.height && metrics.screenY) || Infinity;

const watchers = createEmitter();
let subscriptions: { remove(): void }[] = [];
/** `Keyboard.metrics()` follows only the `Did` events, so it is behind while the keyboard moves. */
let lastTop: number | undefined;

function setTop(top: number): void {
  lastTop = top;
  watchers.emit();
}

function listen(): typeof subscriptions {
  const phases = Platform.OS === 'ios' ? (['Will', 'Did'] as const) : (['Did'] as const);
  return phases.flatMap((phase) => [
    Keyboard.addListener(`keyboard${phase}Show`, (event) => setTop(topOf(event.endCoordinates))),
    Keyboard.addListener(`keyboard${phase}Hide`, () => setTop(Infinity)),
  ]);
}

/** Follows the keyboard until the returned function is called. */
export function watchKeyboard(onChange: () => void = () => {}): () => void {
  if (!watchers.hasListeners()) subscriptions = listen();
  const unsubscribe = watchers.subscribe(onChange);
  return () => {
    unsubscribe();
    if (watchers.hasListeners()) return;
    subscriptions.forEach((subscription) => subscription?.remove());
    lastTop = undefined;
  };
}

/** Where a view is in its window. The top and the height are 0 until they are measured. */
interface Frame {
  top: number;
  height: number;
  topInset: number;
  /** The inset was measured in this view. */
  isOwnInset: boolean;
}

/** How much of a view the keyboard covers; `undefined` while there is no keyboard. */
export function useKeyboardOverlap(view: Frame): number | undefined {
  const keyboardTop = useSyncExternalStore(
    watchKeyboard,
    () => lastTop ?? topOf(Keyboard.metrics()),
  );
  const window = useWindowDimensions();
  if (keyboardTop === Infinity) return;

  // The keyboard's top is in screen coordinates. A view that reports a top of 0 may still start
  // lower on the screen, so each platform estimates where.
  const height = view.height || window.height;
  const overlapFrom = (top: number) => Math.max((view.top || top) + height - keyboardTop, 0);
  if (Platform.OS === 'android') {
    // The window may shrink for the keyboard, and only the view's layout tells if it has.
    if (!view.height) return 0;
    // With no top inset, the window starts below the status bar.
    return overlapFrom(view.topInset ? 0 : (StatusBar.currentHeight ?? 0));
  }
  // A sheet measures from its own top, and ends at the bottom of the screen.
  const startsAtTop = (view.isOwnInset && view.topInset > 0) || Math.abs(height - keyboardTop) < 1;
  return overlapFrom(startsAtTop ? 0 : window.height - height);
}
