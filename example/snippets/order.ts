import { toast } from 'react-native-melba';
import { wait } from './wait';

export default function order() {
  toast.promise(placeOrder(), {
    loading: 'Placing your order…',
    success: (summary) => ({
      title: 'Order placed',
      description: summary,
    }),
    error: 'Could not order',
  });
}

async function placeOrder() {
  await wait(1600);
  return 'Two peach Melbas, in 10 minutes';
}
