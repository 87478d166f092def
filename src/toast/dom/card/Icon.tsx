import type { ReactNode } from 'react';
import { useKeyframes, useMove } from '../../browser/motion';
import { isImage } from '../../core/input/options';
import { SPIN } from '../../core/layout/motion';
import { GLYPHS } from '../../react/card/glyphs';
import { renderCustomIcon, useIcon, type IconProps } from '../../react/card/useIcon';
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

  function renderIcon(): ReactNode {
    if (isImage(props.icon))
      return <img className="melba-image" src={props.icon.uri} alt="" draggable={false} />;
    if (props.icon !== undefined) return renderCustomIcon(props);
    if (props.type === 'loading') return <Spinner spins={spins} />;
    return <Glyph strokes={GLYPHS[props.type] ?? []} hasDisc />;
  }

  return (
    <div ref={useMove(move)} aria-hidden {...slot}>
      {renderIcon()}
    </div>
  );
}
