import { toast } from 'react-native-melba';

// Shown at once, even past a queue.
export default function raiseAlarm() {
  toast.error('The oven is still on', {
    urgent: true,
  });
}
