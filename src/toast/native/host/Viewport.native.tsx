import { useRef, useState, type ComponentRef, type ReactNode } from 'react';
import {
  Platform,
  StatusBar,
  StyleSheet,
  useWindowDimensions,
  View,
  type LayoutChangeEvent,
} from 'react-native';
import type { ViewportProps } from './Viewport.web';
import { useKeyboardTop } from './keyboard';
import { touches } from '../commonStyles';
import { useInsets } from './useInsets';

export function Viewport({ children }: ViewportProps): ReactNode {
  const ref = useRef<ComponentRef<typeof View>>(null);
  const window = useWindowDimensions();
  const [measuredHeight, setMeasuredHeight] = useState(0);
  const [measuredTop, setMeasuredTop] = useState(0);
  const { insets, isOwn, sensor } = useInsets();
  const keyboardTop = useKeyboardTop();

  function onLayout({ nativeEvent }: LayoutChangeEvent): void {
    setMeasuredHeight(nativeEvent.layout.height);
    // Up to React Native 0.85, a full-screen view has a negative y under edge-to-edge.
    ref.current?.measureInWindow((_x, y) => setMeasuredTop(y > 0 ? y : 0));
  }

  const isAndroid = Platform.OS === 'android';
  const height = measuredHeight || window.height;

  /** The keyboard is measured from the top of the screen, and a viewport that is at 0 may not be. */
  function unmeasuredTop(): number {
    // With no top inset, the window starts below the status bar.
    if (isAndroid) return insets.top ? 0 : (StatusBar.currentHeight ?? 0);
    // A sheet measures from its own top, and ends at the bottom of the screen.
    const startsAtTop = (isOwn && insets.top > 0) || Math.abs(height - keyboardTop) < 1;
    return startsAtTop ? 0 : window.height - height;
  }

  const top = measuredTop || unmeasuredTop();
  // An Android window may shrink for the keyboard, and only the viewport's layout tells if it has.
  const keyboard = isAndroid && !measuredHeight ? 0 : Math.max(top + height - keyboardTop, 0);
  // A viewport that ends at the keyboard does not reach the navigation bar.
  const bottom = keyboardTop < Infinity ? Math.min(insets.bottom, keyboard) : insets.bottom;

  return (
    <View ref={ref} onLayout={onLayout} style={[StyleSheet.absoluteFill, styles.viewport]}>
      {sensor}
      {children({ ...insets, bottom, height, keyboard })}
    </View>
  );
}

const styles = StyleSheet.create({
  // Left and right mean the screen's, in RTL too. Each row sets its own direction.
  viewport: { ...touches.childrenOnly, direction: 'ltr', zIndex: 9999, elevation: 9999 },
});
