import { StyleSheet, View, type ViewProps } from 'react-native';
import { usePalette } from '../theme';

export function Panel({ style, ...props }: ViewProps) {
  const { sunken, border } = usePalette();
  return (
    <View
      {...props}
      style={[styles.panel, { backgroundColor: sunken, borderColor: border }, style]}
    />
  );
}

const styles = StyleSheet.create({
  panel: { gap: 12, padding: 16, borderRadius: 16, borderWidth: 1 },
});
