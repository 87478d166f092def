import { AccessibilityInfo, AppState, Platform } from 'react-native';
import type { SystemState } from '../../core/state/state';
import { warnOnce } from '../../core/report';
import type { Environment } from '../../react/host/useHost';
import { watchKeyboard } from './keyboard';

/** Android answers with the longer of this and the user's "time to take action". */
const SHORTEST_TIME = 1;

/** A setting that was ever on may have been left on by a host that has gone. */
const everOn = new Set<keyof SystemState>();

function watchSystem(report: (system: SystemState) => void): () => void {
  let isWatching = true;

  // The usual answers are not passed on, so an app's test has no render to wait for.
  function set(name: keyof SystemState, value: boolean | number | undefined): void {
    if (value) everOn.add(name);
    if (isWatching && everOn.has(name)) report({ [name]: value });
  }

  // These promises can reject, and a mock may not return one.
  function ask<Answer>(question: Promise<Answer> | undefined, use: (answer: Answer) => void): void {
    question?.then(use, () => {});
  }

  // Not `blur`, which Android also sends when a modal opens.
  function onAppState(state: unknown): void {
    set('background', state === 'background' || state === 'inactive');
    if (Platform.OS !== 'android') return;
    // No event reports this setting, but changing it takes a trip to another app.
    ask(AccessibilityInfo.getRecommendedTimeoutMillis?.(SHORTEST_TIME), (ms) =>
      set('minDuration', ms > SHORTEST_TIME ? ms : undefined),
    );
  }

  const onScreenReader = (isOn: boolean) => set('screenReader', isOn);
  const onReducedMotion = (isOn: boolean) => set('reducedMotion', isOn);

  // Between toasts too, so that the next one starts in the right place.
  const stopKeyboard = watchKeyboard();
  onAppState(AppState.currentState);
  ask(AccessibilityInfo.isScreenReaderEnabled(), onScreenReader);
  ask(AccessibilityInfo.isReduceMotionEnabled(), onReducedMotion);
  const subscriptions = [
    AppState.addEventListener('change', onAppState),
    AccessibilityInfo.addEventListener('screenReaderChanged', onScreenReader),
    AccessibilityInfo.addEventListener('reduceMotionChanged', onReducedMotion),
  ];

  return () => {
    isWatching = false;
    stopKeyboard();
    for (const subscription of subscriptions) subscription?.remove();
  };
}

export const environment: Environment = {
  watchSystem,
  // The one mechanism on both platforms: with a live region too, TalkBack would read a toast twice.
  announce({ text, urgent, isFallback }, { screenReader }) {
    if (process.env.NODE_ENV !== 'production' && isFallback && screenReader) {
      warnOnce(
        `A screen reader heard only "${text}", since the text that a component draws cannot be ` +
          'read in advance. Give the toast an "announcement".',
      );
    }
    // The Jest mock in older versions of React Native has only the plain call.
    if (Platform.OS === 'ios' && AccessibilityInfo.announceForAccessibilityWithOptions) {
      AccessibilityInfo.announceForAccessibilityWithOptions(text, { queue: !urgent });
    } else {
      AccessibilityInfo.announceForAccessibility(text);
    }
  },
};
