import { StyleSheet } from 'react-native';
import { usePalette } from '../theme';
import { Label } from './Label';
import { Touchable } from './Touchable';

interface ButtonProps {
  label: string;
  onPress: () => void;
  /** `current` marks the button whose code is on display. */
  look?: 'plain' | 'current' | 'primary';
  large?: boolean;
  testID?: string;
}

export function Button({ label, look = 'plain', large, ...props }: ButtonProps) {
  const palette = usePalette();
  const [backgroundColor, borderColor, color] = {
    plain: [palette.surface, palette.border, palette.text],
    current: [palette.accentWash, palette.accent, palette.accent],
    primary: [palette.accent, palette.accent, palette.onAccent],
  }[look];

  return (
    <Touchable
      {...props}
      style={[styles.button, large && styles.large, { backgroundColor, borderColor }]}
      activeStyle={look === 'primary' ? { opacity: 0.92 } : { borderColor: palette.accent }}
    >
      <Label size={large ? 'body' : 'control'} strong={large} color={color} style={styles.label}>
        {label}
      </Label>
    </Touchable>
  );
}

const styles = StyleSheet.create({
  button: {
    minHeight: 44,
    paddingHorizontal: 16,
    alignItems: 'center',
    justifyContent: 'center',
    borderRadius: 12,
    borderWidth: 1,
    boxShadow: '0 1px 2px rgba(70, 20, 25, 0.06)',
  },
  label: { textAlign: 'center' },
  large: { minHeight: 52, paddingHorizontal: 20, borderRadius: 14 },
});
