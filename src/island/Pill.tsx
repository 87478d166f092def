import { useMemo, type ReactNode } from 'react';
import { Animated, StyleSheet, View } from 'react-native';
import type { ToastMotion } from '../entries/index';
import { closedShape, MIN_HEIGHT_PT, openShape, type PillArea } from './geometry';
import { RoundedShape } from './RoundedShape';
import { useMorph } from './useMorph';

/** How much of the card's own padding may lie under the camera. */
const CUTOUT_OVERLAP_PT = 8;
/** Used until the content has been measured. */
const ESTIMATED_HEIGHT_PT = 52;
/**
 * Animations do not run under Jest, so the content keeps its first opacity. At 0, Testing Library's
 * `toBeVisible` would fail in the app's tests.
 */
const MIN_OPACITY = 0.01;

interface PillProps {
  area: PillArea;
  height: number | undefined;
  isOpen: boolean;
  outline: string;
  motion: ToastMotion;
  children: ReactNode;
}

/** The black shape, which grows to fit its content and shrinks away again. */
export function Pill({ area, isOpen, outline, motion, children, ...props }: PillProps): ReactNode {
  const { cutout, clearance } = area;
  const height = props.height ?? clearance + ESTIMATED_HEIGHT_PT;
  const open = { ...openShape(area, height), openness: 1, opacity: 1 };
  const closed = motion.enter
    ? { ...closedShape(area, height), openness: cutout ? 0 : 1, opacity: 1 }
    : { ...open, opacity: MIN_OPACITY };
  const spring = isOpen ? motion.enter : motion.exit;
  // The cutout is detected from the insets, which can arrive just after the toast. The animation
  // then restarts from the cutout.
  const origin = cutout ? 'cutout' : 'edge';
  const morph = useMorph({
    from: closed,
    to: isOpen ? open : closed,
    origin,
    spring,
    fadeMs: motion.fade,
  });

  // The content stays centred in the shape and scales with its width, so it never sticks out.
  const { opacity, scale } = useMemo(
    () => ({
      opacity: morph.openness.interpolate({
        inputRange: [0.5, 0.95],
        outputRange: [MIN_OPACITY, 1],
        extrapolate: 'clamp',
      }),
      scale: morph.width.interpolate({
        // In a very narrow window the width is negative, and `interpolate` throws for a falling
        // range.
        inputRange: [0, Math.max(area.width, 1)],
        outputRange: [0, 1],
        extrapolate: 'clamp',
      }),
    }),
    [morph, area.width],
  );
  // React Native 0.89 keeps the first value of a plain number in an animated transform. The height
  // changes, so it goes into an animated node instead.
  const translateY = useMemo(() => Animated.subtract(morph.y, height / 2), [morph, height]);
  const transform = [{ translateX: morph.x }, { translateY }, { scale }];

  return (
    <Animated.View needsOffscreenAlphaCompositing style={{ opacity: morph.opacity }}>
      <View testID="melba-island" style={[StyleSheet.absoluteFill, styles.shape]}>
        <RoundedShape morph={morph} outline={outline} />
      </View>
      <Animated.View
        style={[
          styles.content,
          cutout && {
            paddingTop: Math.max(clearance - CUTOUT_OVERLAP_PT, 0),
            minHeight: MIN_HEIGHT_PT,
          },
          { opacity, transform },
        ]}
      >
        {children}
      </Animated.View>
    </Animated.View>
  );
}

const styles = StyleSheet.create({
  shape: { pointerEvents: 'none' },
  content: { justifyContent: 'center' },
});
