import type { ReactNode } from 'react';
import { View, type ViewStyle } from 'react-native';
import type { Screen } from '../../core/layout/screen';
import { useViewport } from '../../browser/host/useViewport';
import { touches } from '../commonStyles';

export interface FrameProps {
  children(screen: Screen): ReactNode;
}

const VIEWPORT = {
  position: 'fixed',
  top: 0,
  bottom: 0,
  left: 0,
  right: 0,
} as unknown as ViewStyle;

/** Fills the screen, and tells its children about the safe area and the keyboard. */
export function Frame({ children }: FrameProps): ReactNode {
  return <View style={[VIEWPORT, touches.childrenOnly]}>{children(useViewport())}</View>;
}
