import { toast } from 'react-native-melba';

// Each position has its own stack.
export default function showBelow() {
  toast('Down here', {
    position: 'bottom-left',
  });
}
