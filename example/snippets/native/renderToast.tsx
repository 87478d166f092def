import { View } from 'react-native';
import {
  ToastCard,
  type ToastState,
} from 'react-native-melba';

export function renderToast(toast: ToastState) {
  const ring = {
    padding: 4,
    borderRadius: 20,
    backgroundColor: '#dc2a62',
  };
  return (
    <View style={ring}>
      <ToastCard {...toast} />
    </View>
  );
}
