import type { ReactElement } from 'react';
import { View, type ColorValue, type ViewProps } from 'react-native';
import { DEFAULT_THEME } from './theme';

/** The part of `SvgProps` that an icon is likely to be given, typed without that package. */
export interface SvgLikeProps extends ViewProps {
  /** The width in points. @default 24; 30 for `GreenCheck` */
  width?: number | string;
  /** The height in points. @default 24; 31 for `GreenCheck` */
  height?: number | string;
  /** The icon's colour. @default its own */
  fill?: ColorValue;
  /** How solid the icon is, from 0 to 1. @default 1 */
  opacity?: number | string;
  /** Accepted and ignored, since `fill` sets the colour. @default none */
  color?: ColorValue;
  /** Accepted and ignored. @default none */
  stroke?: ColorValue;
  /** Accepted and ignored. @default none */
  strokeWidth?: number | string;
  /** Accepted and ignored. @default none */
  viewBox?: string;
}

/** From one point to another, on a grid of 24 whose origin is the centre. */
type Line = readonly [number, number, number, number];

interface Shape {
  lines: readonly Line[];
  fill: string;
  hasDisc: boolean;
  size?: readonly [width: number, height: number];
}

const GRID_UNITS = 24;
const STROKE_UNITS = 2;

const cross = (reach: number): Line[] => [
  [-reach, -reach, reach, reach],
  [-reach, reach, reach, -reach],
];

function renderIcon(
  { lines, hasDisc, size = [GRID_UNITS, GRID_UNITS], ...shape }: Shape,
  props: SvgLikeProps,
) {
  const { width, height, fill = shape.fill, opacity = 1, style, ...others } = props;
  const { color, stroke, strokeWidth, viewBox, ...view } = others;
  const box = { width: Number(width) || size[0], height: Number(height) || size[1] };
  const side = Math.min(box.width, box.height);
  const unit = side / GRID_UNITS;

  return (
    <View
      {...view}
      style={[
        box,
        { alignItems: 'center', justifyContent: 'center', opacity: Number(opacity) },
        style,
      ]}
    >
      {hasDisc && (
        <View
          style={{ width: side, height: side, borderRadius: side / 2, backgroundColor: fill }}
        />
      )}
      {lines.map(([x1, y1, x2, y2], index) => (
        <View
          key={index}
          style={{
            position: 'absolute',
            width: (Math.hypot(x2 - x1, y2 - y1) + STROKE_UNITS) * unit,
            height: STROKE_UNITS * unit,
            borderRadius: (STROKE_UNITS * unit) / 2,
            backgroundColor: hasDisc ? '#FFFFFF' : fill,
            // React Native mirrors `left` and `right` in RTL but not transforms, so these position
            // it.
            transform: [
              { translateX: ((x1 + x2) / 2) * unit },
              { translateY: ((y1 + y2) / 2) * unit },
              { rotate: `${Math.atan2(y2 - y1, x2 - x1)}rad` },
            ],
          }}
        />
      ))}
    </View>
  );
}

const { success, error, info } = DEFAULT_THEME.colors;

const TICK: Line[] = [
  [-5, 0.5, -1.5, 4],
  [-1.5, 4, 5, -3.5],
];
const LETTER_I: Line[] = [
  [0, -5, 0, -5],
  [0, -1, 0, 5],
];

/**
 * A tick on a green disc.
 *
 * @example
 * <GreenCheck width={20} height={20} />
 */
export function GreenCheck(props: SvgLikeProps): ReactElement {
  return renderIcon({ lines: TICK, fill: success.accent, hasDisc: true, size: [30, 31] }, props);
}

/**
 * A cross on a red disc.
 *
 * @example
 * <RedX width={20} height={20} />
 */
export function RedX(props: SvgLikeProps): ReactElement {
  return renderIcon({ lines: cross(4), fill: error.accent, hasDisc: true }, props);
}

/**
 * An "i" on a yellow disc.
 *
 * @example
 * <InfoIcon fill="#2563eb" />
 */
export function InfoIcon(props: SvgLikeProps): ReactElement {
  return renderIcon({ lines: LETTER_I, fill: info.accent, hasDisc: true }, props);
}

/**
 * A grey cross.
 *
 * @example
 * <CloseIcon width={16} height={16} />
 */
export function CloseIcon(props: SvgLikeProps): ReactElement {
  return renderIcon({ lines: cross(6), fill: '#8993A4', hasDisc: false }, props);
}
