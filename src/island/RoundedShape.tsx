import { useMemo, type ReactNode } from 'react';
import { Animated, StyleSheet } from 'react-native';
import { RADIUS } from './geometry';
import type { Morph } from './useMorph';

const { add, subtract, multiply } = Animated;
const SIZE = RADIUS * 2;

type Amount = Parameters<typeof add>[0];

function transformsOf(morph: Morph, isOutline: boolean) {
  // An outline starts inside the black, so that it does not ring the closed cutout.
  const spread = isOutline
    ? morph.openness.interpolate({
        inputRange: [0, 0.3],
        outputRange: [-1, 1],
        extrapolate: 'clamp',
      })
    : 0;
  const diameter = multiply(add(morph.radius, spread), 2);
  const innerWidth = subtract(morph.width, multiply(morph.radius, 2));
  const innerHeight = subtract(morph.height, multiply(morph.radius, 2));
  const middle = add(morph.y, multiply(morph.height, 0.5));

  const piece = (across: number, down: number, width: Amount, height: Amount) => [
    { translateX: add(morph.x, multiply(innerWidth, across / 2)) },
    { translateY: add(middle, multiply(innerHeight, down / 2)) },
    { scaleX: multiply(width, 1 / SIZE) },
    { scaleY: multiply(height, 1 / SIZE) },
  ];

  return {
    corners: [-1, 1].flatMap((across) =>
      [-1, 1].map((down) => piece(across, down, diameter, diameter)),
    ),
    bars: [
      piece(0, 0, add(innerWidth, diameter), innerHeight),
      piece(0, 0, innerWidth, add(innerHeight, diameter)),
    ],
  };
}

/**
 * A rounded rectangle made of four discs and two bars. The native driver cannot animate a size,
 * and scaling one view would squash its corners; discs that only move and grow evenly stay round.
 */
export function RoundedShape(props: {
  morph: Morph;
  color: string;
  isOutline?: boolean;
}): ReactNode {
  const { morph, color: backgroundColor, isOutline = false } = props;
  const { corners, bars } = useMemo(() => transformsOf(morph, isOutline), [morph, isOutline]);

  return [...corners, ...bars].map((transform, index) => (
    <Animated.View
      key={index}
      style={[styles.piece, index < corners.length && styles.disc, { backgroundColor, transform }]}
    />
  ));
}

const styles = StyleSheet.create({
  piece: { position: 'absolute', top: -RADIUS, alignSelf: 'center', width: SIZE, height: SIZE },
  disc: { borderRadius: RADIUS },
});
