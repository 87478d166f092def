import { StyleSheet, View } from 'react-native';
import type { ToastPosition } from 'react-native-melba';
import { usePalette } from '../theme';
import { Label } from '../ui/Label';
import { Panel } from '../ui/Panel';
import { Touchable } from '../ui/Touchable';

const ROWS: ToastPosition[][] = [
  ['top-left', 'top', 'top-right'],
  ['center'],
  ['bottom-left', 'bottom', 'bottom-right'],
];

interface PositionPickerProps {
  value: ToastPosition;
  onChange: (position: ToastPosition) => void;
}

/** A little screen, with each position where its toasts appear. */
export function PositionPicker({ value, onChange }: PositionPickerProps) {
  const palette = usePalette();
  const colors = (isChosen: boolean) => ({
    backgroundColor: isChosen ? palette.accent : palette.surface,
    borderColor: isChosen ? palette.accent : palette.border,
  });

  return (
    <Panel role="radiogroup" aria-label="position" style={styles.screen}>
      {ROWS.map((row) => (
        <View key={row[0]} style={[styles.row, row.length === 1 && styles.middle]}>
          {row.map((position) => (
            <Touchable
              key={position}
              role="radio"
              aria-checked={position === value}
              onPress={() => onChange(position)}
              style={[styles.spot, colors(position === value)]}
              activeStyle={{ borderColor: palette.accent }}
            >
              <Label
                size="small"
                strong
                color={position === value ? palette.onAccent : palette.muted}
                style={styles.name}
              >
                {position}
              </Label>
            </Touchable>
          ))}
        </View>
      ))}
    </Panel>
  );
}

const styles = StyleSheet.create({
  screen: { padding: 8, gap: 28, borderRadius: 20 },
  row: { flexDirection: 'row', justifyContent: 'space-between' },
  middle: { justifyContent: 'center' },
  spot: {
    width: '32.5%',
    maxWidth: 140,
    minHeight: 44,
    justifyContent: 'center',
    borderRadius: 12,
    borderWidth: 1,
  },
  name: { textAlign: 'center', fontSize: 12.5 },
});
