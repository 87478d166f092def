import { Platform, StyleSheet } from 'react-native';
import { toast } from 'react-native-melba';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';

async function copy(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast.success('Copied', { variant: 'pill', duration: 'short' });
  } catch {
    toast.error('Could not copy', 'Select the text and copy it yourself');
  }
}

export function CopyButton({ text, name, color }: { text: string; name: string; color: string }) {
  // A phone needs another package for its clipboard, and can select the text instead.
  if (Platform.OS !== 'web') return null;
  return (
    <Touchable
      aria-label={`Copy ${name}`}
      onPress={() => copy(text)}
      style={styles.button}
      activeStyle={styles.active}
    >
      <Label size="small" strong color={color}>
        Copy
      </Label>
    </Touchable>
  );
}

const styles = StyleSheet.create({
  button: { minHeight: 44, paddingHorizontal: 12, borderRadius: 12, justifyContent: 'center' },
  active: { backgroundColor: '#ff9d7a22' },
});
