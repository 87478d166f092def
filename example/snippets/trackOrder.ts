import { toast } from 'react-native-melba';
import { wait } from './wait';

export default async function trackOrder() {
  toast('Order received');
  await wait(250);
  toast.info('In the kitchen');
  await wait(250);
  toast.success('Ready', 'Table four');
}
