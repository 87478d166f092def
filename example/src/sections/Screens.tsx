import { useState } from 'react';
import { StyleSheet, View } from 'react-native';
import { FormScreen } from '../screens/FormScreen';
import { IslandScreen } from '../screens/IslandScreen';
import { ModalScreen } from '../screens/ModalScreen';
import { TabBarScreen } from '../screens/TabBarScreen';
import { usePlayground } from '../state/playground';
import { Button } from '../ui/Button';

const SCREENS = [
  {
    label: 'Modals',
    Screen: ModalScreen,
    code: `// Once, for every Modal in the app.
import 'react-native-melba/modals';`,
  },
  {
    label: 'Tab bar',
    Screen: TabBarScreen,
    code: `function TabBar() {
  // For as long as it is mounted.
  useToastInsets({ bottom: 56 });
  return <Tabs />;
}`,
  },
  {
    label: 'Sign-in form',
    Screen: FormScreen,
    code: `<CountdownButton
  id="sign-in"
  onPress={() =>
    toast.promise(sendCode(email), {
      loading: 'Sending a code…',
      success: 'Code sent',
    })
  }
/>`,
  },
  {
    label: 'Dynamic Island',
    Screen: IslandScreen,
    code: `// In place of <Toaster />.
<IslandToaster />`,
  },
];

export function Screens() {
  const { showCode } = usePlayground();
  const [open, setOpen] = useState<(typeof SCREENS)[number]>();

  return (
    <View style={styles.buttons}>
      {SCREENS.map((screen) => (
        <Button
          key={screen.label}
          label={screen.label}
          onPress={() => {
            showCode(screen.code);
            setOpen(screen);
          }}
        />
      ))}
      {open && <open.Screen onClose={() => setOpen(undefined)} />}
    </View>
  );
}

const styles = StyleSheet.create({
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 8 },
});
