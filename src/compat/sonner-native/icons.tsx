import type { ComponentProps, ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { Glyph } from '../../toast/native/card/Glyph';
import type { ToastVariant } from './types';

type Name = Exclude<ToastVariant, 'loading'> | 'close';

const STROKES: Record<Name, ComponentProps<typeof Glyph>['strokes']> = {
  success: [
    [7.2, 10.2, 9.2, 12.2],
    [9.2, 12.2, 12.8, 8.2],
  ],
  error: [
    [7.6, 7.6, 12.4, 12.4],
    [12.4, 7.6, 7.6, 12.4],
  ],
  info: [
    [10, 6.5, 10, 6.6],
    [10, 10, 10, 13.5],
  ],
  warning: [
    [10, 2, 18.8, 17.4],
    [18.8, 17.4, 1.2, 17.4],
    [1.2, 17.4, 10, 2],
    [10, 8.2, 10, 11],
    [10, 14.1, 10, 14.2],
  ],
  close: [
    [5, 5, 15, 15],
    [15, 5, 5, 15],
  ],
};

/** An outlined icon, drawn with views. It takes no touch, since a patch may replace it under a finger. */
export function Icon({ name, color }: { name: Name; color: string }): ReactNode {
  const hasRing = name !== 'warning' && name !== 'close';
  return (
    <View aria-hidden style={styles.icon}>
      {hasRing && <View style={[styles.ring, { borderColor: color }]} />}
      <Glyph strokes={STROKES[name]} color={color} />
    </View>
  );
}

const styles = StyleSheet.create({
  icon: { width: 20, height: 20, pointerEvents: 'none' },
  ring: { position: 'absolute', width: 20, height: 20, borderRadius: 10, borderWidth: 2 },
});
