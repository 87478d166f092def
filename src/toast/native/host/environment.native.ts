import { AccessibilityInfo, AppState, Platform } from 'react-native';
import type { SystemState } from '../../core/state/state';
import { warnOnce } from '../../core/report';
import type { Environment } from '../../react/host/useHost';
import { watchKeyboard } from './keyboard';

/** Android answers with the longer of this and the user's "time to take action". */
const PROBE_TIMEOUT_MS = 1;

/**
 * The settings that have ever been on. A store may still hold `true` from an earlier host, so for
 * these an "off" has to be reported too.
 */
const everOn = new Set<keyof SystemState>();

function watchSystem(report: (system: SystemState) => void): () => void {
  let isWatching = true;

  // A setting that has always been off is not reported. That avoids an asynchronous state update,
  // which an app's tests would have to wait for.
  function set(name: keyof SystemState, value: boolean | number | undefined): void {
    if (value) everOn.add(name);
    if (isWatching && everOn.has(name)) report({ [name]: value });
  }

  // These promises can reject, and a mock may not return one.
  function ask<Answer>(question: Promise<Answer> | undefined, use: (answer: Answer) => void): void {
    question?.then(use, () => {});
  }

  // AppState's `blur` is not used, because Android also sends it when a modal opens.
  function onAppState(state: unknown): void {
    set('background', state === 'background' || state === 'inactive');
    if (Platform.OS !== 'android') return;
    // No event reports this setting. The user has to leave the app to change it, so it is read at
    // each change of the app's state.
    ask(AccessibilityInfo.getRecommendedTimeoutMillis?.(PROBE_TIMEOUT_MS), (ms) =>
      set('minDuration', ms > PROBE_TIMEOUT_MS ? ms : undefined),
    );
  }

  const onScreenReader = (isOn: boolean) => set('screenReader', isOn);
  const onReducedMotion = (isOn: boolean) => set('reducedMotion', isOn);

  // The keyboard is tracked even with no toasts, so that the next one starts in the right place.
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
  // iOS has no live regions, so both platforms announce. Adding a live region on Android would make
  // TalkBack read each toast twice.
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
