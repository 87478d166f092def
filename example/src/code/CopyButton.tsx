import { Platform, StyleSheet } from 'react-native';
import { toast } from 'react-native-melba';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';
import { CODE_COLORS } from './colors';

async function copy(text: string) {
  try {
    await navigator.clipboard.writeText(text);
    toast.success('Copied', { variant: 'pill', duration: 'short' });
  } catch {
    toast.error('Could not copy', 'Select the text and copy it yourself');
  }
}

export function CopyButton({ text }: { text: string }) {
  // A phone needs another package for its clipboard, and can select the text instead.
  if (Platform.OS !== 'web') return null;
  return (
    <Touchable
      aria-label="Copy the code"
      onPress={() => copy(text)}
      style={styles.button}
      activeStyle={styles.active}
    >
      <Label size="small" strong color={CODE_COLORS.punctuation}>
        Copy
      </Label>
    </Touchable>
  );
}

const styles = StyleSheet.create({
  button: { minHeight: 44, paddingHorizontal: 10, borderRadius: 12, justifyContent: 'center' },
  active: { backgroundColor: '#ff9d7a22' },
});
