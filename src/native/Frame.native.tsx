import { useRef, useState, type ComponentRef, type ReactNode } from 'react';
import { StyleSheet, useWindowDimensions, View, type LayoutChangeEvent } from 'react-native';
import type { FrameProps } from './Frame';
import { touches } from './touches';
import { useInsets } from './useInsets.native';
import { useKeyboardTop } from './useKeyboardTop.native';

export function Frame({ children }: FrameProps): ReactNode {
  const ref = useRef<ComponentRef<typeof View>>(null);
  const window = useWindowDimensions();
  const [measuredHeight, setMeasuredHeight] = useState(0);
  const [top, setTop] = useState(0);
  const [insets, insetSensor] = useInsets();
  const keyboardTop = useKeyboardTop();

  function onLayout({ nativeEvent }: LayoutChangeEvent): void {
    setMeasuredHeight(nativeEvent.layout.height);
    // Up to React Native 0.85, a full-screen view has a negative y under edge-to-edge.
    ref.current?.measureInWindow((_x, y) => setTop(y > 0 ? y : 0));
  }

  // Where the window shrinks for the keyboard, the frame shrinks with it and nothing overlaps.
  const height = measuredHeight || window.height;
  const keyboard = Math.max(top + height - keyboardTop, 0);

  return (
    <View ref={ref} onLayout={onLayout} style={[StyleSheet.absoluteFill, styles.frame]}>
      {insetSensor}
      {children({ ...insets, height, keyboard })}
    </View>
  );
}

const styles = StyleSheet.create({
  // Left and right mean the screen's, in RTL too. Each row sets its own direction.
  frame: { ...touches.childrenOnly, direction: 'ltr', zIndex: 9999, elevation: 9999 },
});
