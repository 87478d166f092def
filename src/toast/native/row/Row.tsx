import { memo, type ReactNode } from 'react';
import { StyleSheet } from 'react-native';
import { edgeOf } from '../../core/layout/stack';
import { isSameRow, isUntouchable, usePlacement, type RowProps } from '../../react/row/useRow';
import { touches } from '../commonStyles';
import { AnimatedView, useMove } from '../motion/motion';
import { TouchableRow } from './TouchableRow';

function PlacedRow(props: RowProps): ReactNode {
  const { toast, opacity, foldedHeight, scrollHeight, onMeasure, zIndex } = props;
  const placed = useMove(usePlacement(props));
  const pointerEvents = isUntouchable(props) ? touches.none : touches.childrenOnly;
  const anchor = styles[edgeOf(toast.position)];

  return (
    <AnimatedView motion={placed} style={[styles.row, anchor, pointerEvents, { zIndex }]}>
      <TouchableRow {...{ toast, opacity, foldedHeight, scrollHeight, onMeasure }} />
    </AnimatedView>
  );
}

export const Row = memo(PlacedRow, isSameRow);

const styles = StyleSheet.create({
  row: { position: 'absolute', left: 0, right: 0 },
  top: { top: 0 },
  center: { top: '50%' },
  bottom: { bottom: 0 },
});
