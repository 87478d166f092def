import { toast, Toaster } from 'react-native-melba';
import { expect, test } from 'vitest';
import { givenPhone, render, setAppState, settle, show, spoken } from '#phone';

test('a toast that is fired in the background is announced on return, once', () => {
  render(<Toaster />);
  setAppState('background');
  toast('Saved');
  settle();
  expect(spoken()).toEqual([]);
  for (const state of ['active', 'background', 'active']) setAppState(state);
  expect(spoken()).toEqual(['Saved']);
});

test('of a toast that changed in the background, only the outcome is announced', () => {
  givenPhone({ appState: 'background' });
  show(() => toast.loading('Saving', { id: 'a' }));
  toast.success('Saved', { id: 'a' });
  settle();
  setAppState('active');
  expect(spoken()).toEqual(['Saved']);
});
