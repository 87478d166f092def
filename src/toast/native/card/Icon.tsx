import type { ReactNode } from 'react';
import { PixelRatio, StyleSheet, Text, View, type ViewStyle } from 'react-native';
import { isElement } from '../../core/input/text';
import { SPIN } from '../../core/layout/motion';
import { GLYPHS, ICON_SIZE, STROKE_WIDTH } from '../../react/card/glyphs';
import { drawOwnIcon, useIcon, type IconProps } from '../../react/card/useIcon';
import { AnimatedView, useKeyframes, useMove } from '../motion/motion';
import type { ToastStyle } from '../props';
import { Glyph } from './Glyph';

function Spinner({ color, spins }: { color: string; spins: boolean }): ReactNode {
  const turning = useKeyframes(SPIN, Number(spins));
  return (
    <AnimatedView motion={turning}>
      <View style={[styles.ring, styles.track, { borderColor: color }]} />
      <View style={[styles.ring, { borderColor: 'transparent', borderTopColor: color }]} />
    </AnimatedView>
  );
}

export function Icon(props: IconProps & { surface: string; style?: ToastStyle }): ReactNode {
  const { type, color, surface, style } = props;
  const { move, spins } = useIcon(props);
  const popped = useMove(move);

  const inText = (own: ReactNode) =>
    isElement(own) ? own : <Text style={[styles.emoji, { color }]}>{own}</Text>;

  function draw(): ReactNode {
    if (props.icon !== undefined) return drawOwnIcon(props, inText);
    if (type === 'loading') return <Spinner color={color} spins={spins} />;
    return <Glyph strokes={GLYPHS[type] ?? []} color={surface} disc={color} />;
  }

  // As tall as the title's first line, whatever the font size.
  const minHeight = ICON_SIZE * PixelRatio.getFontScale();
  return (
    <AnimatedView
      aria-hidden
      motion={popped}
      style={[styles.icon, { minHeight }, style as ViewStyle]}
    >
      {draw()}
    </AnimatedView>
  );
}

const styles = StyleSheet.create({
  icon: { minWidth: ICON_SIZE, alignItems: 'center', justifyContent: 'center' },
  emoji: { fontSize: 17, lineHeight: ICON_SIZE },
  ring: {
    width: ICON_SIZE,
    height: ICON_SIZE,
    borderRadius: ICON_SIZE / 2,
    borderWidth: STROKE_WIDTH,
  },
  track: { position: 'absolute', opacity: 0.25 },
});
