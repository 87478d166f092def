import {
  Pressable,
  StyleSheet,
  Text,
  View,
} from 'react-native';
import { toast } from 'react-native-melba';

// It still stacks and swipes.
export default function offerDessert() {
  toast.custom(({ dismiss }) => (
    <View testID="dessert" style={styles.card}>
      <Text style={styles.title}>
        Peach Melba, today only
      </Text>
      <Pressable
        role="button"
        onPress={dismiss}
        style={styles.button}
      >
        <Text style={styles.label}>Order</Text>
      </Pressable>
    </View>
  ));
}

const styles = StyleSheet.create({
  card: {
    flexDirection: 'row',
    alignItems: 'center',
    padding: 12,
    paddingStart: 22,
    borderRadius: 34,
    backgroundColor: '#ffd0ab',
    boxShadow: '0 8px 24px #78281438',
  },
  title: {
    flex: 1,
    color: '#2b1519',
    fontSize: 16,
    fontWeight: '600',
  },
  button: {
    paddingVertical: 14,
    paddingHorizontal: 18,
    borderRadius: 24,
    backgroundColor: '#2b1519',
  },
  label: { color: 'white', fontWeight: '600' },
});
