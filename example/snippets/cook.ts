import { toast } from 'react-native-melba';
import { wait } from './wait';

export default async function cook() {
  const id = toast.loading('Poaching…');
  await wait(1200);
  toast.update(id, { title: 'Plating…' });
  await wait(1200);
  toast.update(id, {
    type: 'success',
    title: 'Dessert is served',
  });
}
