import { memo, type ReactNode } from 'react';
import { StyleSheet } from 'react-native';
import { edgeOf } from '../core/stack';
import { usePlacement } from '../react/usePlacement';
import { isUntouchable } from '../react/useRow';
import type { RowProps } from '../react/useStack';
import { Handle } from './Handle';
import { Moving, useMove } from './motion';
import { touches } from './touches';

function PlacedRow(props: RowProps): ReactNode {
  const placed = useMove(usePlacement(props));
  const through = isUntouchable(props) ? touches.none : touches.childrenOnly;
  const anchor = styles[edgeOf(props.toast.position)];

  return (
    <Moving motion={placed} style={[styles.row, anchor, through, { zIndex: props.zIndex }]}>
      <Handle {...props} />
    </Moving>
  );
}

export const Row = memo(PlacedRow);

const styles = StyleSheet.create({
  row: { position: 'absolute', left: 0, right: 0 },
  top: { top: 0 },
  center: { top: '50%' },
  bottom: { bottom: 0 },
});
