import { StyleSheet, View } from 'react-native';
import { usePalette } from '../theme';
import { Label } from './Label';
import { Touchable } from './Touchable';

interface ToggleProps {
  name: string;
  hint: string;
  value: boolean;
  onChange: (value: boolean) => void;
}

export function Toggle({ name, hint, value, onChange }: ToggleProps) {
  const palette = usePalette();
  const track = value
    ? ({ backgroundColor: palette.accent, alignItems: 'flex-end' } as const)
    : { backgroundColor: palette.border };

  return (
    <Touchable
      role="switch"
      aria-label={`${name}: ${hint}`}
      aria-checked={value}
      onPress={() => onChange(!value)}
      style={styles.row}
    >
      <View style={styles.text}>
        <Label size="code" strong>
          {name}
        </Label>
        <Label size="small" muted>
          {hint}
        </Label>
      </View>
      <View style={[styles.track, track]}>
        <View
          style={[styles.knob, { backgroundColor: value ? palette.onAccent : palette.muted }]}
        />
      </View>
    </Touchable>
  );
}

const styles = StyleSheet.create({
  row: { minHeight: 44, flexDirection: 'row', alignItems: 'center', gap: 16, borderRadius: 8 },
  text: { flex: 1 },
  track: { width: 46, padding: 4, borderRadius: 14 },
  knob: { width: 20, height: 20, borderRadius: 10 },
});
