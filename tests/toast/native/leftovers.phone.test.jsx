import { toast } from 'react-native-melba';
import { expect, test } from 'vitest';
import { animations, idleLeftovers, settle, show, touch, wait } from '#phone';

const DAY = 86_400_000;

test.each([
  [
    'a loading toast ends',
    () => toast.loading('Saving', { id: 'a' }),
    () => toast.success('Saved', { id: 'a' }),
  ],
  ['a toast is repeated', () => toast('Again'), () => toast('Again')],
  [
    'a long timer bar is cut short',
    () => toast('Sale', { progress: 'timer', duration: DAY }),
    () => toast.dismiss(),
  ],
])('nothing is left after %s', (_, fire, then) => {
  show(fire);
  then();
  wait(5000);
  expect(idleLeftovers()).toEqual([]);
});

test('a long timer bar stands still under a finger', () => {
  show(() => toast('Sale', { progress: 'timer', duration: DAY }));
  const finger = touch('Sale');
  settle();
  expect(animations()).toEqual([]);
  finger.lift();
});
