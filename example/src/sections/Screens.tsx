import { StyleSheet, View } from 'react-native';
import { toast } from 'react-native-melba';
import { FormScreen } from '../screens/FormScreen';
import { IslandScreen } from '../screens/IslandScreen';
import { ModalScreen } from '../screens/ModalScreen';
import { TabBarScreen } from '../screens/TabBarScreen';
import { usePlayground, type ScreenName } from '../state/playground';
import { Button } from '../ui/Button';

const SCREENS = {
  Modals: ModalScreen,
  'Tab bar': TabBarScreen,
  'Sign-in form': FormScreen,
  'Dynamic Island': IslandScreen,
};

export function Screens() {
  const { setScreen } = usePlayground();

  function open(name: ScreenName) {
    // The island shows one toast at a time, so the page's would hold up its demos.
    if (name === 'Dynamic Island') toast.dismissAll();
    setScreen(name);
  }

  return (
    <View style={styles.buttons}>
      {(Object.keys(SCREENS) as ScreenName[]).map((name) => (
        <Button key={name} label={name} onPress={() => open(name)} />
      ))}
    </View>
  );
}

export function OpenScreen() {
  const { screen, setScreen } = usePlayground();
  if (!screen) return null;
  const Screen = SCREENS[screen];
  return <Screen onClose={() => setScreen(undefined)} />;
}

const styles = StyleSheet.create({
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 8 },
});
