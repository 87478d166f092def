import { toast } from 'react-native-melba';

// A screen reader gets all of it.
export default function showRecipe() {
  toast.info('Peach Melba', {
    description:
      'Poach the peaches in vanilla syrup, ' +
      'skin them and let them cool. Sieve ' +
      'the raspberries, sweeten them, and ' +
      'spoon them over the ice cream.',
    numberOfLines: 2,
  });
}
