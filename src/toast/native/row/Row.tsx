import { memo, type ReactNode } from 'react';
import { StyleSheet } from 'react-native';
import { edgeOf } from '../../core/layout/stack';
import { usePlacement } from '../../react/row/usePlacement';
import { isUntouchable } from '../../react/row/useRow';
import { isSameRow, type RowProps } from '../../react/host/useStack';
import { Handle } from './TouchableRow';
import { Moving, useMove } from '../motion/motion';
import { touches } from '../commonStyles';

function PlacedRow(props: RowProps): ReactNode {
  const { toast, opacity, foldedHeight, scrollHeight, onMeasure, zIndex } = props;
  const placed = useMove(usePlacement(props));
  const through = isUntouchable(props) ? touches.none : touches.childrenOnly;
  const anchor = styles[edgeOf(toast.position)];

  return (
    <Moving motion={placed} style={[styles.row, anchor, through, { zIndex }]}>
      <Handle {...{ toast, opacity, foldedHeight, scrollHeight, onMeasure }} />
    </Moving>
  );
}

export const Row = memo(PlacedRow, isSameRow);

const styles = StyleSheet.create({
  row: { position: 'absolute', left: 0, right: 0 },
  top: { top: 0 },
  center: { top: '50%' },
  bottom: { bottom: 0 },
});
