import { AppState } from 'react-native';

export function isInForeground(): boolean {
  return AppState.currentState !== 'background';
}
