// Draws a rounded rectangle that can change size on the native driver. Before React Native 0.89
// that driver cannot animate width or height, and scaling one view would squash its corners. So the
// shape is four discs for the corners and two crossed bars, all moved and scaled by transforms. The
// outline is a second such shape behind the first, one point larger.
import { memo, useMemo, type ReactNode } from 'react';
import { Animated, StyleSheet } from 'react-native';
import { RADIUS_PT } from './geometry';
import type { Morph } from './useMorph';

const PIECE_SIZE_PT = RADIUS_PT * 2;

type AnimatedNumber = Animated.AnimatedInterpolation<number>;

/** How much a piece is scaled to be as large as a corner, as wide as the shape, or as tall. */
type Scales = Record<'corner' | 'width' | 'height', AnimatedNumber>;

/** Multiplies with one native node. `Animated.multiply` would create a second for the factor. */
function times(amount: AnimatedNumber, factor: number): AnimatedNumber {
  return amount.interpolate({ inputRange: [0, 1], outputRange: [0, factor] });
}

/** The pieces share animated nodes where they can, since each node costs native calls to set up. */
function transformsOf({ x, y, width, height, radius, openness }: Morph) {
  const { add, subtract } = Animated;
  // From the centre of the shape to that of a corner's disc.
  const across = subtract(times(width, 0.5), radius);
  const down = subtract(times(height, 0.5), radius);
  const columns = [subtract(x, across), add(x, across)];
  const rows = [subtract(y, down), add(y, down)];
  const centre = [{ translateX: x }, { translateY: y }];
  const betweenColumns = times(across, 1 / RADIUS_PT);
  const betweenRows = times(down, 1 / RADIUS_PT);

  const layer = (scales: Scales) => ({
    corners: columns.flatMap((translateX) =>
      rows.map((translateY) => [{ translateX }, { translateY }, { scale: scales.corner }]),
    ),
    bars: [
      [...centre, { scaleX: scales.width }, { scaleY: betweenRows }],
      [...centre, { scaleX: betweenColumns }, { scaleY: scales.height }],
    ],
  });

  const black = {
    corner: times(radius, 1 / RADIUS_PT),
    width: times(width, 1 / PIECE_SIZE_PT),
    height: times(height, 1 / PIECE_SIZE_PT),
  };
  // While the pill is closed the outline is smaller than the black shape, so that no ring shows
  // around the cutout.
  const spread = openness.interpolate({
    inputRange: [0, 0.3],
    outputRange: [-1 / RADIUS_PT, 1 / RADIUS_PT],
    extrapolate: 'clamp',
  });

  return {
    black: layer(black),
    outline: layer({
      corner: add(black.corner, spread),
      width: add(black.width, spread),
      height: add(black.height, spread),
    }),
  };
}

type LayerProps = ReturnType<typeof transformsOf>['black'] & { color: string };

// Memoised, because older versions of React Native recreate an animated view's nodes at each
// render.
const Layer = memo(function Layer({ corners, bars, color: backgroundColor }: LayerProps) {
  return [...corners, ...bars].map((transform, index) => (
    <Animated.View
      key={index}
      style={[styles.piece, index < corners.length && styles.disc, { backgroundColor, transform }]}
    />
  ));
});

/** The pill's black background and its outline. */
export function RoundedShape({ morph, outline }: { morph: Morph; outline: string }): ReactNode {
  const transforms = useMemo(() => transformsOf(morph), [morph]);

  return (
    <>
      <Layer {...transforms.outline} color={outline} />
      <Layer {...transforms.black} color="#000000" />
    </>
  );
}

const styles = StyleSheet.create({
  piece: {
    position: 'absolute',
    top: -RADIUS_PT,
    alignSelf: 'center',
    width: PIECE_SIZE_PT,
    height: PIECE_SIZE_PT,
  },
  disc: { borderRadius: RADIUS_PT },
});
