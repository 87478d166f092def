import { memo, type ReactNode } from 'react';
import { View } from 'react-native';
import { ICON_SIZE_PT, STROKE_WIDTH_PT, type Stroke } from '../../react/card/glyphs';

interface GlyphProps {
  strokes: readonly Stroke[];
  color: string;
  disc?: string;
}

function Strokes({ strokes, color, disc }: GlyphProps): ReactNode {
  return (
    <View
      style={{
        width: ICON_SIZE_PT,
        height: ICON_SIZE_PT,
        borderRadius: ICON_SIZE_PT / 2,
        backgroundColor: disc,
        // Placed from the centre by transforms alone, which RTL does not mirror.
        alignItems: 'center',
        justifyContent: 'center',
      }}
    >
      {strokes.map(([x1, y1, x2, y2], index) => (
        <View
          key={index}
          style={{
            position: 'absolute',
            width: Math.hypot(x2 - x1, y2 - y1) + STROKE_WIDTH_PT,
            height: STROKE_WIDTH_PT,
            borderRadius: STROKE_WIDTH_PT / 2,
            backgroundColor: color,
            transform: [
              { translateX: (x1 + x2 - ICON_SIZE_PT) / 2 },
              { translateY: (y1 + y2 - ICON_SIZE_PT) / 2 },
              { rotate: `${Math.atan2(y2 - y1, x2 - x1)}rad` },
            ],
          }}
        />
      ))}
    </View>
  );
}

/** Renders each stroke as a turned view, which needs no SVG. */
export const Glyph = memo(Strokes);
