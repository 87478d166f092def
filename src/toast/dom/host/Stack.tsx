import type { ReactNode } from 'react';
import { useMove } from '../../browser/motion';
import { Separate } from '../../react/Boundary';
import { useStack, type StackProps } from '../../react/host/useStack';
import { Row } from '../row/Row';

export function Stack(props: StackProps): ReactNode {
  const { rows, isExpanded, margins, lift } = useStack(props);
  const { maxWidth, dir } = props.settings;

  return (
    <div
      ref={useMove(lift)}
      className="melba-stack"
      dir={dir}
      data-position={props.position}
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
}
