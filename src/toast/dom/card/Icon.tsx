import type { ReactNode } from 'react';
import { useKeyframes, useMove } from '../../browser/motion';
import { SPIN } from '../../core/layout/motion';
import { GLYPHS } from '../../react/card/glyphs';
import { drawOwnIcon, useIcon, type IconProps } from '../../react/card/useIcon';
import { Glyph, Ring } from './Glyph';

function Spinner({ spins }: { spins: boolean }): ReactNode {
  return (
    <div ref={useKeyframes(SPIN, Number(spins))}>
      <Ring />
    </div>
  );
}

export function Icon({ slot, ...props }: IconProps & { slot: object }): ReactNode {
  const { move, spins } = useIcon(props);
  const builtIn =
    props.type === 'loading' ? (
      <Spinner spins={spins} />
    ) : (
      <Glyph strokes={GLYPHS[props.type] ?? []} hasDisc />
    );

  return (
    <div ref={useMove(move)} aria-hidden {...slot}>
      {props.icon === undefined ? builtIn : drawOwnIcon(props)}
    </div>
  );
}
