import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { ariaOfBar, fractionOf, useBar, type BarProps } from '../../react/card/useBar';
import { AnimatedView, useFill } from '../motion/motion';
import type { ToastStyle } from '../props';
import { slotProps } from './classes';
import type { CardColors } from './useColors';

interface Look {
  colors: CardColors;
  isRtl: boolean;
  label: string;
  className?: string;
  style?: ToastStyle;
}

export function Bar({
  colors,
  isRtl,
  label,
  className,
  style,
  ...bar
}: BarProps & Look): ReactNode {
  const [filled, fill] = useFill(fractionOf(bar.progress));
  useBar(bar, fill);
  const look = { backgroundColor: colors.accent, transformOrigin: isRtl ? 'right' : 'left' };

  return (
    <View
      {...ariaOfBar(bar.progress, label)}
      accessible={bar.progress !== 'timer'}
      style={[styles.track, { backgroundColor: colors.border }]}
    >
      <AnimatedView motion={filled} {...slotProps(className, [styles.fill, look], style)} />
    </View>
  );
}

const styles = StyleSheet.create({
  track: { height: 3, marginTop: 10, marginBottom: -3, borderRadius: 2, overflow: 'hidden' },
  fill: { flex: 1 },
});
