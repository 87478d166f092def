import { useState } from 'react';
import { StyleSheet, TextInput } from 'react-native';
import SendCode, * as snippet from '../../snippets/SendCode';
import { FONTS, usePalette, useScheme } from '../theme';
import { Label } from '../ui/Label';
import { Sheet } from './Sheet';

export function FormScreen({ onClose }: { onClose: () => void }) {
  const { surface, border, text, muted } = usePalette();
  const scheme = useScheme();
  const [email, setEmail] = useState('');

  return (
    <Sheet title="Sign in" snippet={snippet} onClose={onClose}>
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
      <SendCode email={email} theme={scheme} />
    </Sheet>
  );
}

const styles = StyleSheet.create({
  input: { padding: 14, borderRadius: 12, borderWidth: 1, fontSize: 16, fontFamily: FONTS.body },
});
