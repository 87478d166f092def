import { toast } from 'react-native-melba';

// An icon is any node, a function, or null.
export default function showIcon() {
  toast('Peaches are ripe', { icon: '🍑' });
}
