import type { ReactNode } from 'react';
import { Pressable, StyleSheet, Text, View, type TextStyle, type ViewStyle } from 'react-native';
import { toNode } from '../../core/input/text';
import type { ToastAction } from '../../core/types';
import { CLOSE } from '../../react/card/glyphs';
import type { ToastStyle } from '../props';
import { Glyph } from './Glyph';
import type { CardColors } from './useColors';

/** During a native animation `Pressable` measures a stale rectangle, and would drop the press. */
export const PRESS_RETENTION = 1000;

interface ButtonProps {
  colors: CardColors;
  style?: ToastStyle;
  onPress(): void;
}

const touchable = { role: 'button', pressRetentionOffset: PRESS_RETENTION } as const;
const dimmed = (pressed: boolean) => pressed && styles.pressed;

export function CardButton(
  props: ButtonProps & { slot: 'action' | 'cancel'; button: ToastAction; isPill: boolean },
): ReactNode {
  const { slot, button, colors, style, onPress } = props;
  const isMain = slot === 'action';
  // One style serves the button and its label.
  const { color, fontSize, fontWeight, fontFamily, letterSpacing, textTransform, ...box } =
    (StyleSheet.flatten(style) ?? {}) as TextStyle;
  const font = { color, fontSize, fontWeight, fontFamily, letterSpacing, textTransform };
  const ownFont = Object.fromEntries(Object.entries(font).filter(([, value]) => value != null));

  return (
    <Pressable
      {...touchable}
      {...{ dataSet: { slot } }}
      aria-label={button.accessibilityLabel}
      onPress={onPress}
      style={({ pressed }) => [styles.target, dimmed(pressed)]}
    >
      <View
        style={[
          styles.button,
          props.isPill && styles.round,
          { backgroundColor: isMain ? colors.text : colors.border },
          box as ViewStyle,
        ]}
      >
        <Text style={[styles.label, { color: isMain ? colors.surface : colors.text }, ownFont]}>
          {toNode(button.label)}
        </Text>
      </View>
    </Pressable>
  );
}

export function CloseButton(props: ButtonProps & { label: string }): ReactNode {
  return (
    <Pressable
      {...touchable}
      aria-label={props.label}
      onPress={props.onPress}
      style={({ pressed }) => [styles.close, dimmed(pressed), props.style as ViewStyle]}
    >
      <Glyph strokes={CLOSE} color={props.colors.muted} />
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
  pressed: { opacity: 0.6 },
});
