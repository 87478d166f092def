import { useRef, useState, type ComponentRef, type ReactNode } from 'react';
import { StyleSheet, useWindowDimensions, View, type LayoutChangeEvent } from 'react-native';
import { touches } from '../commonStyles';
import { useKeyboardOverlap } from './keyboard.native';
import { useInsets } from './useInsets.native';
import type { ViewportProps } from './Viewport.web';

export function Viewport({ children }: ViewportProps): ReactNode {
  const ref = useRef<ComponentRef<typeof View>>(null);
  const window = useWindowDimensions();
  const [height, setHeight] = useState(0);
  const [top, setTop] = useState(0);
  const { insets, isOwn, measureProps, measureView } = useInsets();
  const overlap = useKeyboardOverlap({ top, height, topInset: insets.top, isOwnInset: isOwn });

  function onLayout({ nativeEvent }: LayoutChangeEvent): void {
    setHeight(nativeEvent.layout.height);
    // Up to React Native 0.85, a full-screen view has a negative y under edge-to-edge.
    ref.current?.measureInWindow((_x, y) => setTop(y > 0 ? y : 0));
  }

  // A viewport that ends at the keyboard does not reach the navigation bar.
  const bottom = Math.min(insets.bottom, overlap ?? Infinity);

  return (
    <View
      {...measureProps}
      ref={ref}
      onLayout={onLayout}
      style={[StyleSheet.absoluteFill, styles.viewport]}
    >
      {measureView}
      {children(
        { ...insets, bottom, height: height || window.height, keyboard: overlap ?? 0 },
        overlap === 0,
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  // Left and right mean the screen's, in RTL too. Each row sets its own direction.
  viewport: { ...touches.childrenOnly, direction: 'ltr', zIndex: 9999, elevation: 9999 },
});
