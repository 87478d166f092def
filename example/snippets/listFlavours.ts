import { toast } from 'react-native-melba';
import { wait } from './wait';

// Pills never fold into a stack.
export default async function listFlavours() {
  const names = ['Peach', 'Berry', 'Vanilla'];
  for (const name of names) {
    toast(name, { variant: 'pill' });
    await wait(250);
  }
}
