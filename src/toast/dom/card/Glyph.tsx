import type { ReactNode } from 'react';
import { ICON_SIZE_PT, STROKE_WIDTH_PT, type Stroke } from '../../react/card/glyphs';

const MIDDLE = ICON_SIZE_PT / 2;
const CENTER = { cx: MIDDLE, cy: MIDDLE };
const SQUARE = {
  className: 'melba-glyph',
  width: ICON_SIZE_PT,
  height: ICON_SIZE_PT,
  strokeWidth: STROKE_WIDTH_PT,
  'aria-hidden': true,
};

export function Glyph(props: { strokes: readonly Stroke[]; hasDisc?: boolean }): ReactNode {
  return (
    <svg {...SQUARE}>
      {props.hasDisc && <circle className="melba-disc" {...CENTER} r={MIDDLE} />}
      <path d={props.strokes.map((stroke) => `M${stroke}`).join('')} />
    </svg>
  );
}

export function Ring(): ReactNode {
  const ring = { ...CENTER, r: MIDDLE - STROKE_WIDTH_PT / 2 };
  return (
    <svg {...SQUARE}>
      <circle {...ring} opacity={0.25} />
      <circle {...ring} pathLength={4} strokeDasharray="1 3" />
    </svg>
  );
}
