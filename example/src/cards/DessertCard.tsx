import { StyleSheet, View } from 'react-native';
import { PALETTES } from '../theme';
import { Label } from '../ui/Label';
import { Slice } from '../ui/Slice';
import { Touchable } from '../ui/Touchable';

const colors = PALETTES.light;

export function DessertCard({ onOrder }: { onOrder: () => void }) {
  return (
    <View testID="dessert-card" style={styles.card}>
      <Slice size={40} crust={colors.berry} crumb={colors.page} />
      <View style={styles.text}>
        <Label strong color={colors.text}>
          Peach Melba
        </Label>
        <Label size="small" color={colors.text}>
          Peach, raspberry and vanilla
        </Label>
      </View>
      <Touchable onPress={onOrder} style={styles.button}>
        <Label size="control" strong color={colors.page}>
          Order
        </Label>
      </Touchable>
    </View>
  );
}

const styles = StyleSheet.create({
  card: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: 14,
    padding: 14,
    borderRadius: 22,
    backgroundColor: colors.crumb,
    boxShadow: '0 8px 24px rgba(120, 40, 20, 0.22)',
  },
  text: { flex: 1 },
  button: {
    minHeight: 44,
    justifyContent: 'center',
    paddingHorizontal: 16,
    borderRadius: 22,
    backgroundColor: colors.text,
  },
});
