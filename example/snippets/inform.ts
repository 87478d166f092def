import { toast } from 'react-native-melba';

export default function inform() {
  toast.info('Berries are in season');
}
