import { expect, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';
import { SETTLE_TIME } from './support/layout';
import { blurApp, countListeners, run, setAppState, wait } from './support/phone';
import { expectToCloseIn, show } from './support/show';

test.each(['background', 'inactive'])(
  'a toast keeps its time while the app is %s',
  async (state) => {
    await show(() => toast('Saved', { id: 'a' }));
    await wait(1000 - SETTLE_TIME);
    await setAppState(state);
    await wait(60_000);
    await setAppState('active');
    await expectToCloseIn(3000, 'a');
  },
);

test('a Toaster that mounts in the background gives a toast its full time on return', async () => {
  await setAppState('background');
  await show(() => toast('Saved', { id: 'a' }));
  await wait(60_000);
  await setAppState('active');
  await expectToCloseIn(4000, 'a');
});

test('the blur that an Android modal causes does not pause a toast', async () => {
  await show(() => toast('Saved', { id: 'a' }));
  await blurApp();
  await expectToCloseIn(4000 - SETTLE_TIME, 'a');
});

test('a Toaster that unmounts in the background does not leave the next one paused', async () => {
  await render(<Toaster />);
  await setAppState('background');
  await screen.unmount();
  expect(countListeners()).toBe(0);
  await setAppState('active');
  await render(<Toaster />);
  await run(() => toast('Saved', { id: 'a' }));
  await expectToCloseIn(4000, 'a');
});
