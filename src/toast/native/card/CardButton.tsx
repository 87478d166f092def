import { useState, type ReactNode } from 'react';
import {
  Platform,
  Pressable,
  StyleSheet,
  Text,
  View,
  type GestureResponderEvent,
  type PressableProps,
} from 'react-native';
import { isString } from '../../core/input/checks';
import { toNode } from '../../core/input/text';
import type { ToastAction } from '../../core/types';
import { CLOSE } from '../../react/card/glyphs';
import { actionColorsOf } from '../../react/card/palette';
import type { Card } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { usePress } from '../usePress';
import { slotProps } from './classes';
import { splitFont, textProps } from './fonts';
import { Glyph } from './Glyph';
import type { CardColors } from './useColors';

interface ButtonProps {
  colors: CardColors;
  className?: string;
  style?: ToastStyle;
  onPress(event: GestureResponderEvent): void;
}

/** The props of a button, and whether it is being pressed. */
function useButton(slot: string, onPress: ButtonProps['onPress']): [PressableProps, boolean] {
  const [isPressed, setPressed] = useState(false);
  const press = usePress(onPress);
  const onRelease = () => setPressed(false);
  const props = {
    ...press,
    role: 'button' as const,
    onPressIn(event: GestureResponderEvent) {
      press.onPressIn?.(event);
      setPressed(true);
    },
    onPressOut: onRelease,
    // In a browser, `onPressIn` needs events on the document, which pageEvents.ts stops. So pointer
    // events drive the pressed state there.
    ...(Platform.OS === 'web' && {
      dataSet: { slot, melbaControl: '' },
      onPointerDown: () => setPressed(true),
      onPointerUp: onRelease,
      onPointerLeave: onRelease,
    }),
  };
  return [props, isPressed];
}

export function CardButton(
  props: ButtonProps & {
    card: Card;
    slot: 'action' | 'cancel';
    button: ToastAction;
    isPill: boolean;
  },
): ReactNode {
  const { card, slot, button, colors, className, style, onPress } = props;
  const { font, box } = splitFont(style);
  const { backgroundColor, color } =
    slot === 'action'
      ? actionColorsOf(colors)
      : { backgroundColor: colors.border, color: colors.text };
  const face = { ...styles.button, ...(props.isPill && styles.round), backgroundColor };
  const label = toNode(button.label);
  const [pressable, isPressed] = useButton(slot, onPress);

  return (
    <Pressable
      {...pressable}
      aria-label={button.accessibilityLabel}
      testID={isString(button.testID) ? button.testID : undefined}
      style={[styles.target, isPressed && styles.pressed]}
    >
      {Platform.OS === 'web' && className ? (
        // A CSS class cannot be split between a view and its text, so one element is both.
        <Text {...textProps(card, { ...face, ...styles.label }, color, style, className)}>
          {label}
        </Text>
      ) : (
        <View {...slotProps(className, face, box)}>
          <Text {...textProps(card, styles.label, color, font)}>{label}</Text>
        </View>
      )}
    </Pressable>
  );
}

export function CloseButton(props: ButtonProps & { label: string }): ReactNode {
  const [pressable, isPressed] = useButton('close', props.onPress);
  return (
    <Pressable
      {...pressable}
      aria-label={props.label}
      // `style` is not a function, because NativeWind 5 drops a function when there is a class.
      {...slotProps(props.className, [styles.close, isPressed && styles.pressed], props.style)}
    >
      <Glyph strokes={CLOSE} color={props.colors.muted} />
    </Pressable>
  );
}

/** A browser has no screen reader actions, so a long press has a button that shows on focus. */
export function LongPressButton({ card, colors }: { card: Card; colors: CardColors }): ReactNode {
  const [hasFocus, setFocus] = useState(false);
  const [pressable] = useButton('more', () => card.press('longPress'));
  return (
    <Pressable
      {...pressable}
      aria-live="off"
      onFocus={() => setFocus(true)}
      onBlur={() => setFocus(false)}
      style={[
        styles.button,
        styles.corner,
        { backgroundColor: colors.text, opacity: Number(hasFocus) },
      ]}
    >
      <Text {...textProps(card, styles.label, colors.surface)}>
        {card.settings.labels.longPress}
      </Text>
    </Pressable>
  );
}

const TARGET = { minWidth: 44, minHeight: 44, justifyContent: 'center', borderRadius: 12 } as const;

// The margins let a full-size touch target take no more room than a line of text.
const styles = StyleSheet.create({
  target: { ...TARGET, flexShrink: 1, marginVertical: -12, paddingVertical: 7 },
  close: { ...TARGET, alignItems: 'center', margin: -12 },
  button: { paddingHorizontal: 12, paddingVertical: 6, borderRadius: 9 },
  round: { borderRadius: 15 },
  label: { fontSize: 13, lineHeight: 18, fontWeight: '600', textAlign: 'center' },
  corner: { position: 'absolute', top: -5, end: 0, pointerEvents: 'none' },
  pressed: { opacity: 0.6 },
});
