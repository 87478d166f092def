import type { ToastType } from '../../core/types';

export const ICON_SIZE_PT = 20;
export const STROKE_WIDTH_PT = 2;

/** A line with round ends, as x1, y1, x2, y2 on the icon's square. */
export type Stroke = readonly [number, number, number, number];

const cross = (from: number, to: number): Stroke[] => [
  [from, from, to, to],
  [to, from, from, to],
];

export const CLOSE = cross(6, 14);

export const GLYPHS: Partial<Record<ToastType, Stroke[]>> = {
  success: [
    [6.2, 10.4, 8.8, 13],
    [8.8, 13, 13.8, 7.4],
  ],
  error: cross(7, 13),
  warning: [
    [10, 5.8, 10, 10.6],
    [10, 14, 10, 14.2],
  ],
  info: [
    [10, 5.8, 10, 6],
    [10, 9.4, 10, 14.2],
  ],
};
