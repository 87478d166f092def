import { Platform, ToastAndroid } from 'react-native';
import { durationOf } from '../../core/input/options';
import { systemClock } from '../../core/state/clock';
import { androidEndTimes as endTimes } from './androidEndTimes';

/** Returns whether the platform has a toast of its own, and so has dealt with the text. */
export function showAndroidToast(
  text: string,
  duration: 'short' | 'long',
  position: string,
): boolean {
  if (Platform.OS !== 'android') return false;
  const now = systemClock.now();
  for (const [shown, end] of endTimes) if (end <= now) endTimes.delete(shown);
  if (endTimes.has(text)) return true;
  endTimes.set(text, Math.max(now, ...endTimes.values()) + durationOf({ duration }));

  const { SHORT, LONG, TOP, CENTER, BOTTOM } = ToastAndroid;
  const gravity = position === 'top' ? TOP : position === 'center' ? CENTER : BOTTOM;
  ToastAndroid.showWithGravity(text, duration === 'long' ? LONG : SHORT, gravity);
  return true;
}
