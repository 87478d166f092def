import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { successDemo } from '../demos';
import { usePlayground } from '../state/playground';
import { CHOICES, PREVIEWS } from '../state/settings';
import { Button } from '../ui/Button';
import { Choice } from '../ui/Choice';
import { Label } from '../ui/Label';
import { Panel } from '../ui/Panel';
import { Toggle } from '../ui/Toggle';
import { PositionPicker } from './PositionPicker';

const SWITCHES = [
  ['tinted', 'Cards take the colour of their type'],
  ['defaults', 'Options and styles for every toast'],
  ['renderToast', 'Your own card, in the same stack'],
] as const;

export function ToasterControls() {
  const { settings, configure, reset } = usePlayground();
  return (
    <View style={styles.controls}>
      <Field name="position">
        <PositionPicker
          value={settings.position}
          onChange={(position) => configure({ position }, successDemo)}
        />
      </Field>
      <View style={styles.choices}>
        {PREVIEWS.map(([name, preview]) => (
          <View key={name} style={[styles.choice, name === 'motion' && styles.wideChoice]}>
            <Field name={name}>
              <Choice<string | number>
                name={name}
                options={CHOICES[name]}
                value={settings[name]}
                onChange={(value) => configure({ [name]: value }, preview)}
              />
            </Field>
          </View>
        ))}
      </View>
      <Panel>
        {SWITCHES.map(([name, hint]) => (
          <Toggle
            key={name}
            name={name}
            hint={hint}
            value={settings[name]}
            onChange={(value) => configure({ [name]: value }, successDemo)}
          />
        ))}
      </Panel>
      <View style={styles.reset}>
        <Button label="Reset the Toaster" onPress={reset} />
      </View>
    </View>
  );
}

function Field({ name, children }: { name: string; children: ReactNode }) {
  return (
    <View style={styles.field}>
      <Label size="code" strong>
        {name}
      </Label>
      {children}
    </View>
  );
}

const styles = StyleSheet.create({
  controls: { gap: 20 },
  choices: { flexDirection: 'row', flexWrap: 'wrap', gap: 20 },
  choice: { flexGrow: 1, flexBasis: 220 },
  wideChoice: { flexBasis: 340, flexShrink: 1 },
  field: { gap: 8 },
  reset: { alignItems: 'flex-start' },
});
