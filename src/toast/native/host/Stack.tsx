import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { edgeOf } from '../../core/layout/stack';
import { Isolated } from '../../react/Boundary';
import { useStack, type StackProps } from '../../react/host/useStack';
import { alignmentOf, touches } from '../commonStyles';
import { AnimatedView, useMove } from '../motion/motion';
import { Row } from '../row/Row';

/**
 * The toasts at one position. Their parent is a column of full height, because a touch on a child
 * that is outside its parent's bounds can be lost.
 */
export function Stack(props: StackProps): ReactNode {
  const { position, settings } = props;
  const { rows, margins, lift } = useStack(props);
  const lifted = useMove(lift);

  return (
    <View style={[styles.area, touches.childrenOnly, margins]}>
      <AnimatedView
        motion={lifted}
        // Below the top, the keyboard can lift this view. If it were flattened until then, creating
        // it would reparent the toasts, and a field in one would lose the focus.
        collapsable={edgeOf(position) === 'top'}
        style={[
          styles.column,
          touches.childrenOnly,
          alignmentOf(position),
          { maxWidth: settings.maxWidth },
        ]}
      >
        <Isolated>
          {rows.map((row) => (
            <Row key={row.toast.rowId} {...row} />
          ))}
        </Isolated>
      </AnimatedView>
    </View>
  );
}

const styles = StyleSheet.create({
  area: { position: 'absolute' },
  column: { flex: 1, width: '100%' },
});
