import { StyleSheet, View } from 'react-native';
import { usePalette } from '../theme';
import { Label } from './Label';
import { Touchable } from './Touchable';

interface ChoiceProps<Value> {
  name: string;
  options: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string | number>(props: ChoiceProps<Value>) {
  const { name, options, value, onChange } = props;
  const palette = usePalette();
  const raised = { backgroundColor: palette.surface, borderColor: palette.accent };

  return (
    <View
      role="radiogroup"
      aria-label={name}
      style={[styles.track, { backgroundColor: palette.sunken, borderColor: palette.border }]}
    >
      {options.map((option) => (
        <Touchable
          key={option}
          role="radio"
          aria-checked={option === value}
          onPress={() => onChange(option)}
          style={[styles.option, option === value && raised]}
          activeStyle={{ backgroundColor: palette.surface }}
        >
          <Label size="small" strong color={option === value ? palette.accent : palette.muted}>
            {option}
          </Label>
        </Touchable>
      ))}
    </View>
  );
}

const styles = StyleSheet.create({
  track: { flexDirection: 'row', flexWrap: 'wrap', padding: 2, borderRadius: 14, borderWidth: 1 },
  option: {
    flexGrow: 1,
    minWidth: 44,
    minHeight: 44,
    paddingHorizontal: 3,
    alignItems: 'center',
    justifyContent: 'center',
    borderRadius: 11,
    borderWidth: 1,
    borderColor: 'transparent',
  },
});
