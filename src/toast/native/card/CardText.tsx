import type { ReactNode } from 'react';
import {
  PixelRatio,
  Platform,
  StyleSheet,
  Text,
  View,
  type AccessibilityActionEvent,
  type TextStyle,
} from 'react-native';
import type { Card, ToastCardProps } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import type { CardColors } from './useColors';

/** With less width than this left for the text, the buttons drop below it. */
const LEAST_WIDTH = 150;

interface CardTextProps {
  card: Card;
  toast: ToastCardProps<ToastStyle>;
  colors: CardColors;
}

/** The title and description, which a screen reader meets as one element with the card's actions. */
export function CardText({ card, toast, colors }: CardTextProps): ReactNode {
  const label = card.settings.labels.dismiss;
  // Older versions of React Native give VoiceOver an action's name, and not its label.
  const dismiss = { name: Platform.OS === 'ios' ? label : 'dismiss', label };
  const actions = [];
  // VoiceOver taps the card itself, and would read this name out as one more action.
  if (toast.onPress && Platform.OS === 'android') actions.push({ name: 'activate' });
  if (card.rowId !== undefined && toast.dismissible !== false) actions.push(dismiss);

  function onAction({ nativeEvent }: AccessibilityActionEvent): void {
    const { actionName } = nativeEvent;
    if (actionName === 'activate' && actionName !== dismiss.name) card.press('press');
    else card.close();
  }

  const isPill = toast.variant === 'pill';
  const own = toast.styles as Record<string, TextStyle> | undefined;
  return (
    <View
      accessible
      role={toast.onPress && 'button'}
      accessibilityActions={actions}
      onAccessibilityAction={onAction}
      style={[
        styles.block,
        !isPill && { flexGrow: 1, flexBasis: LEAST_WIDTH * PixelRatio.getFontScale() },
      ]}
    >
      <View style={styles.heading}>
        <Text style={[styles.text, styles.title, { color: colors.text }, own?.title]}>
          {card.title}
        </Text>
        {card.count && (
          <Text aria-live="off" style={[styles.count, { color: colors.muted }]}>
            {card.count}
          </Text>
        )}
      </View>
      {card.description !== undefined && (
        <Text style={[styles.text, styles.description, { color: colors.muted }, own?.description]}>
          {card.description}
        </Text>
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  block: { flexShrink: 1, alignItems: 'flex-start', gap: 2 },
  heading: { flexDirection: 'row', maxWidth: '100%', gap: 8 },
  text: {
    flexShrink: 1,
    minWidth: 0,
    maxWidth: '100%',
    lineHeight: 20,
    // On a phone, `left` is the side where the row's direction starts.
    textAlign: Platform.OS === 'web' ? undefined : 'left',
  },
  title: { fontSize: 15, fontWeight: '600' },
  description: { fontSize: 14 },
  count: { fontSize: 13, lineHeight: 20, fontWeight: '600', fontVariant: ['tabular-nums'] },
});
