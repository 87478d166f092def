import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { edgeOf } from '../../core/layout/stack';
import { Isolated } from '../../react/Boundary';
import { useStack, type StackProps } from '../../react/host/useStack';
import { alignmentOf, touches } from '../commonStyles';
import { AnimatedView, useMove } from '../motion/motion';
import { Row } from '../row/Row';

/** One position's toasts, in a lane of full height, since a touch outside a parent can be lost. */
export function Stack(props: StackProps): ReactNode {
  const { position, settings } = props;
  const { rows, margins, lift } = useStack(props);
  const lifted = useMove(lift);

  return (
    <View style={[styles.area, touches.childrenOnly, margins]}>
      <AnimatedView
        motion={lifted}
        // Making the view as the keyboard opens would move a field in a toast, and take its focus.
        collapsable={edgeOf(position) === 'top'}
        style={[
          styles.lane,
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
  lane: { flex: 1, width: '100%' },
});
