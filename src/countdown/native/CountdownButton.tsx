import type { ReactNode } from 'react';
import {
  Platform,
  Pressable,
  StyleSheet,
  Text,
  type StyleProp,
  type TextStyle,
  type ViewStyle,
} from 'react-native';
import { useScheme } from '../../toast/native/card/useScheme';
import { actionColorsOf, chosenColors, PALETTES } from '../../toast/react/card/palette';
import { useSettings, useStore } from '../../toast/react/useStore';
import { useCountdownButton, type CountdownBehaviour } from '../react/useCountdownButton';
import { useRestartTimersOnAppState } from './useCountdown';

export interface CountdownButtonProps extends CountdownBehaviour {
  /** The button's style. @default none */
  style?: StyleProp<ViewStyle>;
  /** The style of its text. @default none */
  textStyle?: StyleProp<TextStyle>;
}

/**
 * A "send code" button that makes the user wait before sending again.
 *
 * @example
 * <CountdownButton id="sign-in" seconds={30} onPress={() => sendCode(phone)} />
 */
export function CountdownButton(props: CountdownButtonProps): ReactNode {
  const { text, accessibleName, disabled, isBusy, testID, press } = useCountdownButton(props, [
    'style',
    'textStyle',
  ]);
  useRestartTimersOnAppState();
  const { fontFamily, colors } = useSettings(useStore());
  const scheme = useScheme(props.theme) ?? 'light';
  // The Toaster's other colours are for its cards, and may not suit the app's own screen.
  const { action, actionText } = chosenColors(colors, scheme);
  const palette = PALETTES[scheme];
  const { backgroundColor, color } = disabled
    ? { backgroundColor: palette.border, color: palette.muted }
    : actionColorsOf({ ...palette, action, actionText });

  return (
    <Pressable
      role="button"
      aria-label={accessibleName}
      aria-disabled={disabled}
      disabled={Platform.OS === 'web' && isBusy ? undefined : disabled}
      testID={testID}
      onPress={press}
      style={({ pressed }) => [
        styles.button,
        { backgroundColor, opacity: pressed && !disabled ? 0.7 : 1 },
        disabled && styles.disabled,
        props.style,
      ]}
    >
      <Text style={[styles.text, { color, fontFamily }, props.textStyle]}>{text}</Text>
    </Pressable>
  );
}

const styles = StyleSheet.create({
  button: { minHeight: 44, justifyContent: 'center', paddingHorizontal: 16, borderRadius: 12 },
  disabled: { cursor: 'auto' },
  text: { fontSize: 15, fontWeight: '600', textAlign: 'center', fontVariant: ['tabular-nums'] },
});
