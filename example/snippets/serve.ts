import { toast } from 'react-native-melba';
import { wait } from './wait';

// The Toaster's max and overflow decide
// which of these show.
export default async function serve() {
  const courses = [
    'Soup',
    'Salad',
    'Risotto',
    'Cheese',
    'Dessert',
  ];
  for (const course of courses) {
    toast.success(`${course} is ready`);
    await wait(250);
  }
}
