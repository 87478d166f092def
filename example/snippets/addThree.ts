import { toast } from 'react-native-melba';
import { wait } from './wait';

// One toast, with a count.
export default async function addThree() {
  for (let time = 0; time < 3; time++) {
    toast.success('Added to basket');
    await wait(700);
  }
}
