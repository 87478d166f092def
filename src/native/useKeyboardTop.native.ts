import { useEffect, useState } from 'react';
import { Keyboard, Platform } from 'react-native';

type Metrics = { screenY: number; height: number } | null | undefined;

// With "Prefer Cross-Fade Transitions", iOS can report a keyboard at 0.
const topOf = (metrics: Metrics) => (metrics?.height && metrics.screenY) || Infinity;

/** How far down the screen the keyboard begins; `Infinity` while there is none. */
export function useKeyboardTop(): number {
  const [top, setTop] = useState(() => topOf(Keyboard.metrics()));

  useEffect(() => {
    const show = ({ endCoordinates }: { endCoordinates: Metrics }) => setTop(topOf(endCoordinates));
    const hide = () => setTop(Infinity);
    // Android has only the `Did` events. iOS needs them for a toast that arrived after `Will`.
    const subscriptions = [
      Keyboard.addListener('keyboardDidShow', show),
      Keyboard.addListener('keyboardDidHide', hide),
      ...(Platform.OS === 'ios'
        ? [
            Keyboard.addListener('keyboardWillShow', show),
            Keyboard.addListener('keyboardWillHide', hide),
          ]
        : []),
    ];
    return () => subscriptions.forEach((subscription) => subscription.remove());
  }, []);

  return top;
}
