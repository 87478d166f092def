import { useColorScheme } from 'react-native';
import type { Settings } from '../../core/input/settings';
import type { Scheme } from '../../react/card/palette';

/** The scheme that a theme stands for. */
export function useScheme(theme: Settings['theme'] | undefined): Scheme {
  const system = useColorScheme() === 'dark' ? 'dark' : 'light';
  return theme === 'light' || theme === 'dark' ? theme : system;
}
