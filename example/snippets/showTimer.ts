import { toast } from 'react-native-melba';

export default function showTimer() {
  toast.info('Six seconds to read', {
    description: 'Hover or hold to pause',
    duration: 6000,
    progress: 'timer',
  });
}
