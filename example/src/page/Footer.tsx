import { StyleSheet, View } from 'react-native';
import { usePalette } from '../theme';
import { Label } from '../ui/Label';
import { Slice } from '../ui/Slice';

export function Footer() {
  const palette = usePalette();
  return (
    <View role="contentinfo" style={[styles.footer, { borderColor: palette.border }]}>
      <Slice size={22} crust={palette.berry} crumb={palette.crumb} />
      <Label size="small" muted style={styles.text}>
        Named for the thin, crisp toast, and coloured after the peach dessert. MIT licence.
      </Label>
    </View>
  );
}

const styles = StyleSheet.create({
  footer: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: 12,
    marginTop: 80,
    paddingVertical: 32,
    borderTopWidth: 1,
  },
  text: { flex: 1 },
});
