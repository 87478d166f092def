import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { useStack, type StackProps } from '../../react/host/useStack';
import { alignmentOf, touches } from '../commonStyles';
import { AnimatedView, useMove } from '../motion/motion';
import { Row } from '../row/Row';

/** One position's toasts, in a lane of full height, since a touch outside a parent can be lost. */
export function Stack(props: StackProps): ReactNode {
  const { position, settings } = props;
  const { rows, margins, lift } = useStack(props);
  const { top, bottom, left, right } = margins;
  const lifted = useMove(lift);

  return (
    <View style={[styles.area, touches.childrenOnly, { left, right }]}>
      <AnimatedView
        motion={lifted}
        style={[
          styles.lane,
          touches.childrenOnly,
          alignmentOf(position),
          { maxWidth: settings.maxWidth, marginTop: top, marginBottom: bottom },
        ]}
      >
        {rows.map((row) => (
          <Row key={row.toast.rowId} {...row} />
        ))}
      </AnimatedView>
    </View>
  );
}

const styles = StyleSheet.create({
  area: { position: 'absolute', top: 0, bottom: 0 },
  lane: { flex: 1, width: '100%' },
});
