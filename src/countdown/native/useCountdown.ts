import { useEffect } from 'react';
import { AppState } from 'react-native';
import { restartTimers } from '../core/deadlines';
import {
  useCountdown as useSharedCountdown,
  type Countdown,
  type CountdownOptions,
} from '../react/useCountdown';

/**
 * React Native's timers on iOS follow the wall clock, so they stall when the user sets it back
 * (https://github.com/facebook/react-native/issues/11732). The user has to leave the app to do
 * that, so the timers are restarted whenever the app's state changes.
 */
export function useRestartTimersOnAppState(): void {
  useEffect(() => {
    const subscription = AppState.addEventListener('change', () => restartTimers());
    // react-native-web returns no subscription where there is no document.
    return () => subscription?.remove();
  }, []);
}

/**
 * Counts down to a deadline, so it is right after the app was in the background.
 *
 * @example
 * const { remaining, running, start } = useCountdown(30, { id: 'sign-in' });
 */
export function useCountdown(seconds?: number, options?: CountdownOptions): Countdown {
  useRestartTimersOnAppState();
  return useSharedCountdown(seconds, options);
}
