import { toast } from 'react-native-melba';
import { wait } from './wait';

// A repeated error shakes.
export default async function failThrice() {
  for (let time = 0; time < 3; time++) {
    toast.error('Wrong passcode');
    await wait(700);
  }
}
