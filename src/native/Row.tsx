import { memo, type ReactNode } from 'react';
import { Pressable, ScrollView, StyleSheet } from 'react-native';
import { edgeOf } from '../core/stack';
import { RADIUS } from '../react/palette';
import { isCustom, RowContent, TEST_ID } from '../react/RowContent';
import { useRow } from '../react/useRow';
import type { RowProps } from '../react/useStack';
import { useSettings, useStore } from '../react/useStore';
import { alignmentOf } from './alignment';
import { PRESS_RETENTION } from './CardButton';
import { Moving, useKeyframes, useMove } from './motion';
import type { NativeSettings } from './props';
import { Swipe } from './Swipe';
import { ToastCard } from './ToastCard';
import { touches } from './touches';
import { useAccess } from './useAccess';

function PlacedRow(props: RowProps): ReactNode {
  const { toast, zIndex, foldedHeight, scrollHeight, onMeasure } = props;
  const settings: NativeSettings = useSettings(useStore());
  const row = useRow(props);
  const placed = useMove(row.move);
  const bumped = useKeyframes(row.bump, row.repeat);
  const access = useAccess(toast, settings.dir, row.onDismiss);

  const Driver = settings.swipeDriver ?? Swipe;
  const edge = edgeOf(toast.position);
  const custom = isCustom(toast, settings);
  const through = row.isUntouchable ? touches.none : touches.childrenOnly;
  // The app's own content may be narrower than the row, and what is beside it is the app's.
  const isSolid = !row.isUntouchable && !custom;

  const content = (
    <Pressable
      {...access.props}
      testID={custom ? (toast.testID ?? TEST_ID) : undefined}
      onPress={row.onTap}
      pressRetentionOffset={PRESS_RETENTION}
      // Only the responder hears a finger leave a view that an update has removed.
      onResponderEnd={({ nativeEvent }) => {
        if (!nativeEvent.touches?.length) row.swipe.onHold(false);
      }}
      onLayout={({ nativeEvent }) => {
        if (!row.isFolded) onMeasure(toast.rowId, nativeEvent.layout.height);
      }}
      style={[
        access.style,
        isSolid ? touches.all : through,
        row.isFolded && { height: foldedHeight },
        row.isFolded && custom && [styles.clipped, edge !== 'bottom' && styles.footFirst],
      ]}
    >
      <RowContent toast={toast} Card={ToastCard as never} isFolded={row.isFolded} />
    </Pressable>
  );

  return (
    <Moving motion={placed} style={[styles.row, styles[edge], through, { zIndex }]}>
      <Driver
        {...row.swipe}
        style={[through, toast.variant === 'pill' && [styles.pill, alignmentOf(toast.position)]]}
      >
        <Moving motion={bumped} style={through}>
          {scrollHeight ? (
            <ScrollView style={[styles.rounded, { maxHeight: scrollHeight }]}>{content}</ScrollView>
          ) : (
            content
          )}
        </Moving>
      </Driver>
      {access.spoken}
    </Moving>
  );
}

export const Row = memo(PlacedRow);

const styles = StyleSheet.create({
  row: { position: 'absolute', left: 0, right: 0 },
  top: { top: 0 },
  center: { top: '50%' },
  bottom: { bottom: 0 },
  pill: { maxWidth: '100%' },
  rounded: { borderRadius: RADIUS },
  clipped: { borderRadius: RADIUS, overflow: 'hidden' },
  footFirst: { justifyContent: 'flex-end' },
});
