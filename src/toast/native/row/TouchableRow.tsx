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
  const repeatMotion = useKeyframes(row.repeatKeyframes, row.repeat);

  const Driver = settings.swipeDriver ?? Swipe;
  // A swipe driver that unmounts during a touch never reports the release, so this ends the hold.
  useEffect(() => () => release(store, 'touch', rowId), [store, rowId, Driver]);

  const edge = edgeOf(position);
  const isCustom = row.testID !== undefined;
  // `renderToast` may return components with state. That is ignored under `renderHost`, as for the
  // island, because such a layout may never scroll a row.
  const mayHaveState = hasOwnContent(toast) || (isCustom && !settings.renderHost);
  const pointerEvents = row.isUntouchable ? touches.none : touches.childrenOnly;
  // A phone's screen reader must not land on a row beyond `maxVisible`. In a browser, the focus
  // brings that row into sight.
  const isHidden = Platform.OS !== 'web' && props.opacity === 0 && Boolean(settings.maxVisible);

  function renderContent(titleId?: string): ReactNode {
    const content = <RowContent {...{ toast, renderCard, titleId }} isFolded={row.isFolded} />;
    return children ? children(content) : content;
  }

  return (
    <Driver
      {...row.swipe}
      style={[
        pointerEvents,
        toast.variant === 'pill' && [styles.pill, alignmentOf(toast.position)],
      ]}
    >
      <AnimatedView aria-hidden={isHidden} motion={repeatMotion} style={touches.childrenOnly}>
        <Scroller rowId={rowId} maxHeight={scrollHeight} mayHaveState={mayHaveState}>
          <PressArea
            {...{ toast, row }}
            dir={settings.dir}
            onHeight={row.isFolded ? undefined : (height) => onMeasure?.(rowId, height)}
            style={[
              // Touches beside the content, as on its margin, pass through to the app.
              pointerEvents,
              row.isFolded && { height: foldedHeight },
              row.isFolded &&
                isCustom && [styles.clipped, edge !== 'bottom' && styles.alignedToBottom],
            ]}
          >
            {renderContent}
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
  alignedToBottom: { justifyContent: 'flex-end' },
});
