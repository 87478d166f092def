// Put this first in your entry file. It keeps
// toasts above every Modal in the app.
import 'react-native-melba/modals';
import { toast } from 'react-native-melba';

export default function greet(depth: number) {
  toast.success(`Hello from modal ${depth}`, {
    description: 'It outlasts this modal',
    progress: 'timer',
    action: {
      label: 'Wave',
      onPress: () => toast('Waved'),
    },
  });
}
