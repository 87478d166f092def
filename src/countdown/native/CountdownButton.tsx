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
import { useSettings, useStore } from '../../toast/react/useStore';
import { useCountdownButton, type CountdownBehaviour } from '../react/useCountdownButton';
import { useFreshTimers } from './useCountdown';

export interface CountdownButtonProps extends CountdownBehaviour {
  /** The button's style. @default none */
  style?: StyleProp<ViewStyle>;
  /** The style of its text. @default none */
  textStyle?: StyleProp<TextStyle>;
}

const LOOKS = {
  light: { ready: ['#18181b', '#ffffff'], disabled: ['#18181b1c', '#5d5d68'] },
  dark: { ready: ['#fafafa', '#222226'], disabled: ['#ffffff21', '#b1b1bb'] },
};

/** A "send code" button that makes the user wait before sending again. */
export function CountdownButton(props: CountdownButtonProps): ReactNode {
  const { text, spoken, disabled, isBusy, testID, press } = useCountdownButton(props, [
    'style',
    'textStyle',
  ]);
  useFreshTimers();
  const { fontFamily } = useSettings(useStore());
  const scheme = useScheme(props.theme) ?? 'light';
  const [backgroundColor, color] = LOOKS[scheme][disabled ? 'disabled' : 'ready'];

  return (
    <Pressable
      role="button"
      aria-label={spoken}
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
