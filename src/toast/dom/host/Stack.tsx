import type { ReactNode } from 'react';
import { useMove } from '../../browser/motion';
import { Boundary, Isolated } from '../../react/Boundary';
import { renderWith } from '../../react/renderWith';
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
      <Isolated>
        {rows.map((row) => (
          <Row key={row.toast.rowId} {...row} />
        ))}
      </Isolated>
    </div>
  );
  if (!renderStack) return children;

  const toasts = rows.map(({ toast }) => toast);
  // If the app's function throws, the toasts are still shown.
  return (
    <Boundary version={renderStack} fallback={children}>
      {renderWith(renderStack, { position, isExpanded, toasts, children })}
    </Boundary>
  );
}
