import { toast } from 'react-native-melba';

export default function addSauce() {
  toast.success('Sauce added', {
    accent: '#dc2a62',
    progress: 'timer',
  });
}
