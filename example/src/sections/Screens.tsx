import { useState } from 'react';
import { StyleSheet, View } from 'react-native';
import { FormScreen } from '../screens/FormScreen';
import { ModalScreen } from '../screens/ModalScreen';
import { usePlayground } from '../state/playground';
import { Button } from '../ui/Button';

const SCREENS = [
  {
    label: 'Modals',
    Screen: ModalScreen,
    code: `<Modal>
  <Checkout />
  {/* For Android. Harmless elsewhere. */}
  <ToastPortal />
</Modal>`,
  },
  {
    label: 'Sign-in form',
    Screen: FormScreen,
    code: `toast.promise(
  sendCode(email),
  { loading: 'Sending…', success: 'Sent' },
  { position: 'bottom' },
);`,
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
