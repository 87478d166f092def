import { memo, useEffect, type ReactNode } from 'react';
import { Platform, StyleSheet } from 'react-native';
import { hasOwnContent } from '../../core/input/options';
import { edgeOf } from '../../core/layout/stack';
import { release } from '../../core/state/userActions';
import { RADIUS_PT } from '../../react/card/palette';
import { RowContent } from '../../react/row/RowContent';
import { useRow, type RowState } from '../../react/row/useRow';
import { useSettings, useStore } from '../../react/useStore';
import { renderCard } from '../card/ToastCard';
import { alignmentOf, touches } from '../commonStyles';
import { AnimatedView, useKeyframes } from '../motion/motion';
import type { NativeSettings, ToastRowProps } from '../props';
import { PressArea } from './PressArea';
import { Scroller } from './Scroller';
import { Swipe } from './Swipe';

function Touchable(props: RowState & Pick<ToastRowProps, 'onMeasure' | 'children'>): ReactNode {
  const { toast, foldedHeight, scrollHeight, onMeasure, children } = props;
  const { position, rowId } = toast;
  const store = useStore();
  const settings: NativeSettings = useSettings(store);
  const row = useRow(props);
  const bumped = useKeyframes(row.repeatKeyframes, row.repeat);

  const Driver = settings.swipeDriver ?? Swipe;
  // A driver that has gone reports no release.
  useEffect(() => () => release(store, 'touch', rowId), [store, rowId, Driver]);

  const edge = edgeOf(position);
  const custom = row.testID !== undefined;
  // The island draws with `renderToast` too, and a layout of the app's own may never scroll.
  const mayHaveState = hasOwnContent(toast) || (custom && !settings.renderHost);
  const through = row.isUntouchable ? touches.none : touches.childrenOnly;
  // A phone's screen reader must not land on a row beyond `maxVisible`. In a browser, the focus
  // brings that row into sight.
  const isHidden = Platform.OS !== 'web' && props.opacity === 0 && Boolean(settings.maxVisible);

  function draw(titleId?: string): ReactNode {
    const content = <RowContent {...{ toast, renderCard, titleId }} isFolded={row.isFolded} />;
    return children ? children(content) : content;
  }

  return (
    <Driver
      {...row.swipe}
      style={[through, toast.variant === 'pill' && [styles.pill, alignmentOf(toast.position)]]}
    >
      <AnimatedView aria-hidden={isHidden} motion={bumped} style={touches.childrenOnly}>
        <Scroller rowId={rowId} maxHeight={scrollHeight} mayHaveState={mayHaveState}>
          <PressArea
            {...{ toast, row }}
            dir={settings.dir}
            onHeight={row.isFolded ? undefined : (height) => onMeasure?.(rowId, height)}
            style={[
              // What is beside the content, such as its margin, is the app's.
              through,
              row.isFolded && { height: foldedHeight },
              row.isFolded && custom && [styles.clipped, edge !== 'bottom' && styles.footFirst],
            ]}
          >
            {draw}
          </PressArea>
        </Scroller>
      </AnimatedView>
    </Driver>
  );
}

/** The part of a row that is swiped, pressed and read out. It does not render when the row moves. */
export const TouchableRow = memo(Touchable);

const styles = StyleSheet.create({
  pill: { maxWidth: '100%' },
  clipped: { borderRadius: RADIUS_PT, overflow: 'hidden' },
  footFirst: { justifyContent: 'flex-end' },
});
