import { useMemo, type ReactNode } from 'react';
import { Animated, StyleSheet, View } from 'react-native';
import type { ToastMotion } from '../entries/index';
import { closedShape, MIN_HEIGHT, openShape, type PillArea } from './geometry';
import { RoundedShape } from './RoundedShape';
import { useMorph } from './useMorph';

/** How much of the card's own padding may lie under the camera. */
const TUCK = 8;
/** Stands in until the content has been measured. */
const USUAL_HEIGHT = 52;
/** Testing Library calls a view with no opacity invisible, and under Jest no value ever moves. */
const FAINTEST = 0.01;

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
  const height = props.height ?? clearance + USUAL_HEIGHT;
  const open = { ...openShape(area, height), openness: 1, opacity: 1 };
  const closed = motion.enter
    ? { ...closedShape(area, height), openness: cutout ? 0 : 1, opacity: 1 }
    : { ...open, opacity: FAINTEST };
  const spring = isOpen ? motion.enter : motion.exit;
  // The insets can arrive just after the toast, and then it has to start over.
  const origin = cutout ? 'cutout' : 'edge';
  const morph = useMorph({
    from: closed,
    to: isOpen ? open : closed,
    origin,
    spring,
    fade: motion.fade,
  });

  // The content rides in the middle of the shape and scales evenly with it, so it never sticks out.
  const { opacity, scale } = useMemo(
    () => ({
      opacity: morph.openness.interpolate({
        inputRange: [0.5, 0.95],
        outputRange: [FAINTEST, 1],
        extrapolate: 'clamp',
      }),
      scale: morph.width.interpolate({
        // A window can be narrower than the margins, and a range may not run backwards.
        inputRange: [0, Math.max(area.width, 1)],
        outputRange: [0, 1],
        extrapolate: 'clamp',
      }),
    }),
    [morph, area.width],
  );
  // Not a plain number in the transform: React Native 0.89 keeps the first one it was given.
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
          cutout && { paddingTop: Math.max(clearance - TUCK, 0), minHeight: MIN_HEIGHT },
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
