import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { StrictMode } from 'react';
import { Animated } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { driver, lengthOf } from './support/driver';
import { swipe, tap, touch } from './support/finger';
import { cardBox, opacityOf, settle, SETTLE_TIME } from './support/layout';
import { phone, run, setReducedMotion, showKeyboard, wait } from './support/phone';
import { countCards, show } from './support/show';

const running = () => [...driver.running.values()];
const springs = () => driver.started.filter(({ type }) => type === 'spring');

test('every animation runs on the native driver, and none holds up interactions', async () => {
  const spies = (['timing', 'spring', 'decay'] as const).map((name) => jest.spyOn(Animated, name));
  const frames = jest.spyOn(globalThis, 'requestAnimationFrame');
  await show(
    () => {
      toast.loading('Uploading', { id: 'a', progress: 0.1 });
      toast.error('Failed', { progress: 'timer' });
    },
    { position: 'bottom' },
  );
  await run(() => [toast.update('a', { progress: 0.6 }), toast.error('Failed')]);
  await showKeyboard(500);
  await tap('Failed');
  await swipe('Failed', { x: 20 });
  await run(() => toast.success('Uploaded', { id: 'a' }));
  await swipe('Failed', { x: 100 });
  await wait(5000);

  const configs = spies.flatMap((spy) => spy.mock.calls.map(([, config]) => config));
  expect(configs.length).toBeGreaterThan(20);
  expect(driver.started).toHaveLength(configs.length);
  for (const config of configs) {
    expect(config).toMatchObject({ useNativeDriver: true, isInteraction: false });
  }
  expect(frames).not.toHaveBeenCalled();
  for (const spy of [...spies, frames]) spy.mockRestore();
});

test('a render in the middle of an entrance does not restart it', async () => {
  await render(<Toaster />);
  await run(() => toast.success('Saving', { id: 'a' }));
  const entrance = running();
  await wait(50);
  await run(() => toast.update('a', { title: 'Saved' }));
  await screen.rerender(<Toaster motion="smooth" theme="dark" />);
  // The swipe's hand-over to the native driver takes no time, and so has ended.
  expect(running()).toEqual(entrance.filter((animation) => lengthOf(animation) > 0));
  expect(driver.started).toHaveLength(entrance.length);
});

test('under StrictMode a toast enters on the same spring, and ends fully visible', async () => {
  const enter = { stiffness: 123, damping: 20 };
  await render(
    <StrictMode>
      <Toaster motion={{ enter, icon: enter }} />
    </StrictMode>,
  );
  await run(() => toast.success('Saved'));
  const moves = running().filter(({ type }) => type === 'spring');
  expect(moves.map(({ stiffness }) => stiffness)).toEqual([123, 123, 123, 123]);
  await settle();
  expect(opacityOf(screen.getByText('Saved'))).toBe(1);
});

test('a spinner is one native loop, which stops with the outcome', async () => {
  await show(() => toast.loading('Saving', { id: 'a' }));
  expect(running()).toMatchObject([{ iterations: -1 }]);
  await run(() => toast.success('Saved', { id: 'a' }));
  await settle();
  expect(running()).toEqual([]);
});

test.each([
  ['success', 300],
  ['error', 400],
] as const)('each repeat of a %s plays for %i ms', async (type, ms) => {
  await show(() => toast[type]('Again'));
  for (const count of ['×2', '×3']) {
    await run(() => toast[type]('Again'));
    expect(running().map(lengthOf)).toEqual([ms]);
    expect(screen.getByText(count)).toBeOnTheScreen();
  }
});

test('the timer bar stops under a finger, and then drains over the time that is left', async () => {
  await show(() => toast('Saved', { progress: 'timer' }));
  expect(running().map(lengthOf)).toEqual([4000]);
  const finger = await touch('Saved');
  expect(running()).toEqual([]);
  expect(driver.set.at(-1)).toBe(1 - SETTLE_TIME / 4000);
  await finger.lift();
  expect(running().map(lengthOf)).toEqual([4000 - SETTLE_TIME]);
});

test('the timer bar of a day-long toast drains a minute at a time', async () => {
  await show(() => toast('Sale ends', { progress: 'timer', duration: 86_400_000 }));
  await wait(60_000);
  expect(running().map(lengthOf)).toEqual([60_000]);
  expect(running()[0]?.toValue).toBeCloseTo(1 - 2 / 1440, 6);
  await run(() => toast.dismiss());
  await settle();
  expect(running()).toEqual([]);
});

test('with reduced motion a toast fades in place, and nothing spins or shakes', async () => {
  phone.reducedMotion = true;
  await render(<Toaster />);
  await run(() => [toast.error('Failed'), toast.loading('Saving', { position: 'bottom' })]);
  await settle();
  const place = cardBox('Failed');
  await run(() => toast.error('Failed'));
  expect(running()).toEqual([]);
  expect(opacityOf(screen.getByText('Failed'))).toBe(1);

  await run(() => toast.dismiss());
  await wait(250);
  expect(opacityOf(screen.getByText('Failed'))).toBe(0);
  expect(cardBox('Failed')).toEqual(place);
  expect(springs()).toEqual([]);
});

test('turning reduced motion on stops a spinner', async () => {
  await show(() => toast.loading('Saving'));
  await setReducedMotion(true);
  await settle();
  expect(running()).toEqual([]);
});

test('with motion "none" a toast comes and goes at once', async () => {
  await show(() => toast.success('Saved'), { motion: 'none' });
  expect(opacityOf(screen.getByText('Saved'))).toBe(1);
  await swipe('Saved', { x: 100 });
  await wait(100);
  expect(countCards()).toBe(0);
  expect(driver.started.filter((animation) => lengthOf(animation) > 0)).toEqual([]);
});
