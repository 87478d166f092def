import type { ReactNode } from 'react';
import { Platform, StyleSheet, Text, View, type AccessibilityActionEvent } from 'react-native';
import type { Card, ToastCardProps } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { textAlignOf } from './classes';
import { fontScaleOf, textProps } from './fonts';
import { Line } from './Line';
import type { CardColors } from './useColors';

/** With less width than this left for the text, the buttons drop below it. */
const MIN_TEXT_WIDTH_PT = 150;

interface CardTextProps {
  card: Card;
  toast: ToastCardProps<ToastStyle>;
  colors: CardColors;
}

/** The props that offer a screen reader what a finger can do to the card. */
function accessibilityActionProps({ card, toast }: CardTextProps): object {
  const { dismiss, longPress } = card.settings.labels;
  // Older versions of React Native give VoiceOver an action's name, and not its label.
  const named = (name: string, label: string) => ({
    name: Platform.OS === 'ios' ? label : name,
    label,
  });
  const dismissAction = named('dismiss', dismiss);
  const longPressAction = named('longpress', longPress);

  return {
    accessibilityActions: [
      // Only Android needs `activate`. VoiceOver taps the card itself, and would list this as an
      // extra action.
      toast.onPress && Platform.OS === 'android' && { name: 'activate' },
      toast.onLongPress && longPressAction,
      card.rowId !== undefined && toast.dismissible !== false && dismissAction,
    ].filter(Boolean),
    onAccessibilityAction({ nativeEvent: { actionName } }: AccessibilityActionEvent) {
      if (toast.onLongPress && [longPressAction.name, 'longpress'].includes(actionName))
        card.press('longPress');
      else if (actionName === 'activate' && actionName !== dismissAction.name) card.press('press');
      else card.close();
    },
  };
}

/** The title and description, which a screen reader meets as one element with the card's actions. */
export function CardText(props: CardTextProps): ReactNode {
  const { card, toast, colors } = props;
  const { title, description } = toast.styles ?? {};
  const classes = toast.classNames ?? {};
  const titleAlign = textAlignOf(classes.title, title);
  const descriptionAlign = textAlignOf(classes.description, description);
  const numberOfLines = card.numberOfLines || undefined;
  const isCentred = [titleAlign, descriptionAlign].includes('center');
  const count = card.count ? (
    <Text key="count" aria-live="off" {...textProps(card, styles.count, colors.muted)}>
      {card.count}
    </Text>
  ) : undefined;
  // The count follows the title's last word, unless `numberOfLines` could cut it off there.
  const isInline = count && !numberOfLines;
  // A browser can flow two texts as one. A phone does that only inside a `Text`.
  const isNested = isInline && Platform.OS !== 'web';

  return (
    <View
      accessible
      role={toast.onPress && 'button'}
      {...accessibilityActionProps(props)}
      {...(Platform.OS === 'web' && { dataSet: { melbaControl: 'text' } })}
      style={[
        styles.block,
        toast.variant !== 'pill' && {
          flexGrow: 1,
          flexBasis: MIN_TEXT_WIDTH_PT * fontScaleOf(card),
        },
        isCentred && { paddingStart: card.balance.start, paddingEnd: card.balance.end },
      ]}
    >
      <View
        id={card.titleId}
        style={[
          styles.heading,
          (titleAlign || toast.variant !== 'pill') && styles.wide,
          isInline && !isNested && [FLOW, { textAlign: titleAlign } as object],
        ]}
      >
        <Line
          text={card.title}
          suffix={isNested ? count : undefined}
          numberOfLines={numberOfLines}
          {...textProps(
            card,
            styles.title,
            colors.text,
            [titleAlign && styles.grows, title],
            classes.title,
          )}
        />
        {isInline && !isNested && <View style={GAP} />}
        {!isNested && count}
      </View>
      {card.description !== undefined && (
        <Line
          text={card.description}
          numberOfLines={numberOfLines}
          {...textProps(
            card,
            styles.description,
            colors.muted,
            [descriptionAlign && styles.wide, description],
            classes.description,
          )}
        />
      )}
    </View>
  );
}

// React Native's types do not know this display. With no line of its own, it is as tall as its texts.
const FLOW: object = { display: 'block', lineHeight: 0 };
const GAP: object = { display: 'inline', marginLeft: 8 };

const LINE = {
  flexShrink: 1,
  minWidth: 0,
  maxWidth: '100%',
  lineHeight: 20,
  // On a phone, `left` is the side where the row's direction starts.
  textAlign: Platform.OS === 'web' ? undefined : 'left',
} as const;

const styles = StyleSheet.create({
  block: { flexShrink: 1, alignItems: 'flex-start', gap: 2 },
  heading: { flexDirection: 'row', maxWidth: '100%', gap: 8 },
  wide: { alignSelf: 'stretch' },
  grows: { flexGrow: 1 },
  title: { ...LINE, fontSize: 15, fontWeight: '600' },
  description: { ...LINE, fontSize: 14 },
  count: {
    ...(Platform.OS === 'web' && ({ whiteSpace: 'nowrap', verticalAlign: 'top' } as object)),
    fontSize: 13,
    lineHeight: 20,
    fontWeight: '600',
    fontVariant: ['tabular-nums'],
  },
});
