import { memo, useContext, type ReactNode } from 'react';
import { Platform, Pressable, StyleSheet, View, type GestureResponderEvent } from 'react-native';
import type { ToastState } from '../../core/types';
import { CardBoundary } from '../../react/row/RowContent';
import { RADIUS_PT, SHADOW, TINT } from '../../react/card/palette';
import { useCard, type ToastCardProps } from '../../react/card/useCard';
import { hasIcon } from '../../react/card/useIcon';
import { FoldContext } from '../../react/row/RowContext';
import { alignmentOf, directionOf, flatten, touches } from '../commonStyles';
import { AnimatedView, useMove } from '../motion/motion';
import type { ToastStyle } from '../props';
import { Bar } from './Bar';
import { CardButton, CloseButton, LongPressButton } from './CardButton';
import { CardText } from './CardText';
import { slotProps, useClasses } from './classes';
import { Icon } from './Icon';
import { useColors } from './useColors';

const MemoCard = memo(ToastCard);

/**
 * The exit fields are left out, so the memoised card does not render again when its toast closes.
 */
export const renderCard = ({ isExiting, closeReason, ...toast }: ToastState): ReactNode => (
  <MemoCard {...(toast as ToastCardProps<ToastStyle>)} />
);

/**
 * The card alone, for use inline or inside `renderToast`.
 *
 * @example
 * <ToastCard type="warning" title="Your trial ends tomorrow" />
 */
export function ToastCard(props: ToastCardProps<ToastStyle>): ReactNode {
  return (
    <CardBoundary rowId={props.rowId}>
      <StyledCard {...props} />
    </CardBoundary>
  );
}

/** In a browser, aligns a card that the app has made narrower to the side of its position. */
function alignToPosition(props: ToastCardProps<ToastStyle>): ToastStyle {
  const isPlaced = Object.keys(flatten(props.styles?.toast)).some((it) =>
    /^(margin|align)/.test(it),
  );
  // The limit leaves space for margins that come from a class.
  const fill: object = { width: '100%', maxWidth: '-webkit-fill-available' };
  return !isPlaced && [fill, alignmentOf((props as ToastState).position)];
}

function HiddenWhenFolded({
  fadeMs,
  children,
}: {
  fadeMs: number;
  children: ReactNode;
}): ReactNode {
  const isFolded = useContext(FoldContext);
  const faded = useMove({ to: { opacity: isFolded ? 0 : 1 }, fade: fadeMs });
  return (
    <AnimatedView motion={faded} style={isFolded && touches.none}>
      {children}
    </AnimatedView>
  );
}

function StyledCard(given: ToastCardProps<ToastStyle>): ReactNode {
  const props = useClasses(given);
  const card = useCard(props as ToastCardProps);
  const { settings, type } = card;
  const { icon, progress, classNames, styles: own = {} } = props;
  const colors = useColors({ ...settings, theme: card.theme }, type, card.accent);

  const isPill = props.variant === 'pill';
  const Surface = card.isPressable ? Pressable : View;
  const press = card.isPressable && {
    accessible: false,
    onPress: (event: GestureResponderEvent) => card.press('press', event),
    onLongPress: props.onLongPress && (() => card.press('longPress')),
  };
  const { borderRadius } = flatten([styles.card, isPill && styles.pill, own.toast]);
  const buttons = (['cancel', 'action'] as const).flatMap((slot) => {
    const button = props[slot];
    const onPress = (event: GestureResponderEvent) => card.press(slot, event);
    return button ? (
      <CardButton
        key={slot}
        className={classNames?.[slot]}
        style={own[slot]}
        {...{ card, slot, button, colors, isPill, onPress }}
      />
    ) : (
      []
    );
  });

  const inside = (
    <>
      {colors.tintOverlay && (
        <View
          style={[
            StyleSheet.absoluteFill,
            styles.tintOverlay,
            { backgroundColor: colors.tintOverlay, borderRadius },
          ]}
        />
      )}
      <HiddenWhenFolded fadeMs={settings.motion.fade}>
        <View style={[styles.line, isPill && styles.pillLine]}>
          {hasIcon(type, icon) && (
            <Icon
              key={type}
              {...{ card, type, icon }}
              color={colors.accent}
              surface={colors.surface}
              className={classNames?.icon}
              style={own.icon}
            />
          )}
          <View style={[styles.body, !isPill && styles.fills]}>
            <CardText card={card} toast={props} colors={colors} />
            {buttons.length > 0 && <View style={styles.buttons}>{buttons}</View>}
          </View>
          {card.hasCloseButton && (
            <CloseButton
              label={settings.labels.close}
              colors={colors}
              className={classNames?.close}
              style={own.close}
              onPress={card.close}
            />
          )}
        </View>
        {Platform.OS === 'web' && props.onLongPress && (
          <LongPressButton card={card} colors={colors} />
        )}
        {progress !== undefined && (
          <Bar
            {...{ progress, colors }}
            store={card.store}
            rowId={card.rowId}
            label={settings.labels.loading}
            isRtl={directionOf(settings.dir) === 'rtl'}
            className={classNames?.progress}
            style={own.progress}
          />
        )}
      </HiddenWhenFolded>
    </>
  );

  const renderSurface = (isFolded: boolean) => (
    <Surface
      {...press}
      onTouchStart={card.onPressStart}
      testID={card.testID}
      {...slotProps(
        classNames?.toast,
        [
          styles.card,
          isPill && styles.pill,
          isFolded && styles.folded,
          Platform.OS === 'web' && card.titleId !== undefined && !isPill && alignToPosition(props),
          { backgroundColor: colors.surface, borderColor: colors.border },
        ],
        own.toast,
      )}
    >
      {inside}
    </Surface>
  );

  return <FoldContext.Consumer>{renderSurface}</FoldContext.Consumer>;
}

const styles = StyleSheet.create({
  card: {
    paddingVertical: 14,
    paddingHorizontal: 16,
    borderRadius: RADIUS_PT,
    borderCurve: 'continuous',
    borderWidth: StyleSheet.hairlineWidth,
    boxShadow: SHADOW,
  },
  pill: { alignSelf: 'center', maxWidth: '100%', paddingVertical: 10, borderRadius: 22 },
  tintOverlay: { opacity: TINT.surface, borderCurve: 'continuous' },
  folded: { flex: 1, overflow: 'hidden' },
  line: { flexDirection: 'row', alignItems: 'flex-start', gap: 12 },
  pillLine: { gap: 8 },
  body: {
    flexDirection: 'row',
    flexWrap: 'wrap',
    flexShrink: 1,
    alignItems: 'center',
    justifyContent: 'flex-end',
    gap: 14,
  },
  // Not for a pill: on a phone, a child that may grow stretches its parent to the full width.
  fills: { flexGrow: 1, flexBasis: 0 },
  buttons: {
    flexDirection: 'row',
    flexWrap: 'wrap',
    flexShrink: 1,
    justifyContent: 'flex-end',
    columnGap: 8,
    rowGap: 18,
  },
});
