import { toast } from 'react-native-melba';
import { wait } from './wait';

export default async function preheat() {
  const id = toast.loading('Heating…');
  await wait(3000);
  toast.dismiss(id);
}
