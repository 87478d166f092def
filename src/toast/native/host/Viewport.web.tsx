import type { ReactNode } from 'react';
import { View } from 'react-native';
import { useViewport } from '../../browser/host/useViewport';
import type { Screen } from '../../core/layout/screen';
import { touches } from '../commonStyles';

export interface ViewportProps {
  children(screen: Screen, endsAtKeyboard?: boolean): ReactNode;
}

// React Native's types do not know this position.
const FIXED: object = { position: 'fixed', top: 0, bottom: 0, left: 0, right: 0 };

/** Fills the screen, and tells its children about the safe area and the keyboard. */
export function Viewport({ children }: ViewportProps): ReactNode {
  return <View style={[FIXED, touches.childrenOnly]}>{children(useViewport())}</View>;
}
