import type { ReactNode } from 'react';
import { useMove } from '../../browser/motion';
import { Boundary, Separate } from '../../react/Boundary';
import { drawWith } from '../../react/drawWith';
import { useStack, type StackProps } from '../../react/host/useStack';
import type { DomSettings } from '../props';
import { Row } from '../row/Row';

export function Stack(props: StackProps): ReactNode {
  const { rows, isExpanded, margins, lift } = useStack(props);
  const { position } = props;
  const { maxWidth, dir, renderStack }: DomSettings = props.settings;

  const children = (
    <div
      ref={useMove(lift)}
      className="melba-stack"
      dir={dir}
      data-position={position}
      data-expanded={isExpanded || undefined}
      style={{ ...margins, maxWidth }}
    >
      <Separate>
        {rows.map((row) => (
          <Row key={row.toast.rowId} {...row} />
        ))}
      </Separate>
    </div>
  );
  if (!renderStack) return children;

  const toasts = rows.map(({ toast }) => toast);
  // If the app's function throws, the toasts are still shown.
  return (
    <Boundary version={renderStack} fallback={children}>
      {drawWith(renderStack, { position, isExpanded, toasts, children })}
    </Boundary>
  );
}
