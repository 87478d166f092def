import type { ViewStyle } from 'react-native';
import { sideOf } from '../core/layout/stack';
import type { ToastPosition } from '../core/types';

/** Auto margins, since `alignSelf` would swap the screen's sides on an RTL page. */
export function alignmentOf(position: ToastPosition): ViewStyle {
  const side = sideOf(position);
  return { marginLeft: side === 'left' ? 0 : 'auto', marginRight: side === 'right' ? 0 : 'auto' };
}
