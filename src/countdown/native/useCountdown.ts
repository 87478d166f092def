import { useEffect } from 'react';
import { AppState } from 'react-native';
import { restartTimers } from '../core/deadlines';
import {
  useCountdown as useSharedCountdown,
  type Countdown,
  type CountdownOptions,
} from '../react/useCountdown';

/** On iOS, timers follow the wall clock, so one is late once the user has set that back. */
export function useFreshTimers(): void {
  useEffect(() => {
    const subscription = AppState.addEventListener('change', () => restartTimers());
    // react-native-web returns none where there is no document.
    return () => subscription?.remove();
  }, []);
}

/** Counts down to a deadline, so it is right after the app was in the background. */
export function useCountdown(seconds?: number, options?: CountdownOptions): Countdown {
  useFreshTimers();
  return useSharedCountdown(seconds, options);
}
