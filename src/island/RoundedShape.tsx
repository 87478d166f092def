import { memo, useMemo, type ReactNode } from 'react';
import { Animated, StyleSheet } from 'react-native';
import { RADIUS } from './geometry';
import type { Morph } from './useMorph';

const SIZE = RADIUS * 2;

type Amount = Animated.AnimatedInterpolation<number>;

/** How much a piece is scaled to be as large as a corner, as wide as the shape, or as tall. */
type Scales = Record<'corner' | 'width' | 'height', Amount>;

/** One native node, where `Animated.multiply` makes a second for the number. */
function times(amount: Amount, factor: number): Amount {
  return amount.interpolate({ inputRange: [0, 1], outputRange: [0, factor] });
}

/** The pieces share every node they can, since a phone is asked to make and connect each one. */
function transformsOf({ x, y, width, height, radius, openness }: Morph) {
  const { add, subtract } = Animated;
  // From the centre of the shape to that of a corner's disc.
  const across = subtract(times(width, 0.5), radius);
  const down = subtract(times(height, 0.5), radius);
  const columns = [subtract(x, across), add(x, across)];
  const rows = [subtract(y, down), add(y, down)];
  const centre = [{ translateX: x }, { translateY: y }];
  const betweenColumns = times(across, 1 / RADIUS);
  const betweenRows = times(down, 1 / RADIUS);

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
    corner: times(radius, 1 / RADIUS),
    width: times(width, 1 / SIZE),
    height: times(height, 1 / SIZE),
  };
  // The outline starts a point inside the black, so that it does not ring the closed cutout.
  const spread = openness.interpolate({
    inputRange: [0, 0.3],
    outputRange: [-1 / RADIUS, 1 / RADIUS],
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

// Older versions of React Native make an animated view's nodes anew each time it renders.
const Layer = memo(function Layer({ corners, bars, color: backgroundColor }: LayerProps) {
  return [...corners, ...bars].map((transform, index) => (
    <Animated.View
      key={index}
      style={[styles.piece, index < corners.length && styles.disc, { backgroundColor, transform }]}
    />
  ));
});

/**
 * A black rounded rectangle on a larger one, its outline, each made of four discs and two bars.
 * The native driver cannot animate a size, and scaling one view would squash its corners; discs
 * that only move and grow evenly stay round.
 */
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
  piece: { position: 'absolute', top: -RADIUS, alignSelf: 'center', width: SIZE, height: SIZE },
  disc: { borderRadius: RADIUS },
});
