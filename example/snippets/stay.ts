import { toast } from 'react-native-melba';

// A toast that stays gets a close button.
export default function stay() {
  toast('Here until you close it', {
    duration: Infinity,
  });
}
