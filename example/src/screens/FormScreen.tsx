import { useState } from 'react';
import { StyleSheet, TextInput } from 'react-native';
import { toast } from 'react-native-melba';
import { CountdownButton } from 'react-native-melba/countdown';
import { wait } from '../demos/demo';
import { FONTS, usePalette, useScheme } from '../theme';
import { Label } from '../ui/Label';
import { Sheet } from './Sheet';

export function FormScreen({ onClose }: { onClose: () => void }) {
  const { surface, border, text, muted } = usePalette();
  const scheme = useScheme();
  const [email, setEmail] = useState('');

  function sendCode() {
    if (!email.includes('@')) {
      toast.error('Enter an email address', { position: 'bottom' });
      return false;
    }
    const messages = { loading: 'Sending a code…', success: `Code sent to ${email}` };
    return toast.promise(wait(1200), messages, { position: 'bottom' });
  }

  return (
    <Sheet title="Sign in" onClose={onClose}>
      <Label muted>A bottom toast sits just above the keyboard. Nothing is really sent.</Label>
      <TextInput
        aria-label="Email"
        placeholder="you@example.com"
        placeholderTextColor={muted}
        inputMode="email"
        autoCapitalize="none"
        value={email}
        onChangeText={setEmail}
        style={[styles.input, { backgroundColor: surface, borderColor: border, color: text }]}
      />
      <CountdownButton id="sign-in" seconds={20} theme={scheme} onPress={sendCode} />
    </Sheet>
  );
}

const styles = StyleSheet.create({
  input: { padding: 14, borderRadius: 12, borderWidth: 1, fontSize: 16, fontFamily: FONTS.body },
});
