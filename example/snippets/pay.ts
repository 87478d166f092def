import { toast } from 'react-native-melba';
import { wait } from './wait';

export default function pay() {
  toast.promise(chargeCard(), {
    loading: 'Taking payment…',
    success: 'Paid',
    error: (error) => error as Error,
  });
}

async function chargeCard() {
  await wait(1600);
  throw new Error('The card was declined');
}
