import type { ReactNode } from 'react';
import { Image, StyleSheet, Text, View } from 'react-native';
import { isImage } from '../../core/input/options';
import { isElement } from '../../core/input/text';
import { SPIN } from '../../core/layout/motion';
import { GLYPHS, ICON_SIZE_PT, STROKE_WIDTH_PT } from '../../react/card/glyphs';
import type { Card } from '../../react/card/useCard';
import { renderCustomIcon, useIcon, type IconProps } from '../../react/card/useIcon';
import { touches } from '../commonStyles';
import { AnimatedView, useKeyframes, useMove } from '../motion/motion';
import type { ToastStyle } from '../props';
import { slotProps } from './classes';
import { fontScaleOf, splitFont, textProps } from './fonts';
import { Glyph } from './Glyph';

function Spinner({ color, spins }: { color: string; spins: boolean }): ReactNode {
  const rotation = useKeyframes(SPIN, Number(spins));
  return (
    <AnimatedView motion={rotation}>
      <View style={[styles.ring, styles.track, { borderColor: color }]} />
      <View style={[styles.ring, { borderColor: 'transparent', borderTopColor: color }]} />
    </AnimatedView>
  );
}

/** A `require`d file is a number, and any other number is text. */
const isAsset = (icon: unknown): icon is number =>
  typeof icon === 'number' && Boolean(Image.resolveAssetSource?.(icon));

export function Icon(
  props: IconProps & { card: Card; surface: string; className?: string; style?: ToastStyle },
): ReactNode {
  const { card, icon, type, color, surface, style } = props;
  const { font, box } = splitFont(style);
  const { move, spins } = useIcon(props);
  const entrance = useMove(move);

  const inText = (own: ReactNode) =>
    isElement(own) ? own : <Text {...textProps(card, styles.emoji, color, font)}>{own}</Text>;

  function renderIcon(): ReactNode {
    if (isImage(icon) || isAsset(icon)) {
      return (
        <Image
          source={icon}
          resizeMode="contain"
          style={[styles.image, { borderRadius: box.borderRadius }]}
        />
      );
    }
    if (icon !== undefined) return renderCustomIcon(props, inText);
    if (type === 'loading') return <Spinner color={color} spins={spins} />;
    return <Glyph strokes={GLYPHS[type] ?? []} color={surface} disc={color} />;
  }

  // As tall as the title's first line, whatever the font size.
  const minHeight = ICON_SIZE_PT * fontScaleOf(card);
  // The built-in icon ignores touches. It is remounted when the type changes, and a touch that
  // started on a removed view never reports its end.
  return (
    <AnimatedView
      aria-hidden
      motion={entrance}
      {...slotProps(
        props.className,
        [styles.icon, { minHeight }, icon === undefined && touches.none],
        box,
      )}
    >
      {renderIcon()}
    </AnimatedView>
  );
}

const styles = StyleSheet.create({
  icon: { minWidth: ICON_SIZE_PT, alignItems: 'center', justifyContent: 'center' },
  image: { position: 'absolute', width: '100%', height: '100%' },
  emoji: { fontSize: 17, lineHeight: ICON_SIZE_PT },
  ring: {
    width: ICON_SIZE_PT,
    height: ICON_SIZE_PT,
    borderRadius: ICON_SIZE_PT / 2,
    borderWidth: STROKE_WIDTH_PT,
  },
  track: { position: 'absolute', opacity: 0.25 },
});
