import 'react-native-gesture-handler/jestSetup';
import { expect, jest, test } from '@jest/globals';
import { screen } from '@testing-library/react-native';
import { NativeModules } from 'react-native';
import { State } from 'react-native-gesture-handler';
import { toast } from 'react-native-melba';
import { gestureHandlerSwipe } from 'react-native-melba/gesture-handler';
import { driver } from './support/driver';
import { tap, touch } from './support/finger';
import { cardBox, cardOf, lineageOf, SETTLE_TIME } from './support/layout';
import { run, wait } from './support/phone';
import { expectToCloseIn, show } from './support/show';

const props = { swipeDriver: gestureHandlerSwipe };
const attached = NativeModules.NativeAnimatedModule.addAnimatedEventToView as jest.Mock;

/** Sends the state changes that the native recogniser would. */
async function pan(states: number[], values?: object): Promise<void> {
  // A handler's tag reaches its view with the second render.
  await run(() => toast.update('a', { data: states }));
  for (const state of states) {
    const view = lineageOf(cardOf('Saved')).find(({ props }) => props.onGestureHandlerStateChange)!;
    const { handlerTag, onGestureHandlerStateChange } = view.props;
    const still = { translationX: 0, translationY: 0, velocityX: 0, velocityY: 0 };
    const nativeEvent = { handlerTag, state, ...still, ...values };
    await run(() => onGestureHandlerStateChange({ nativeEvent }));
  }
}

const DRAG = [State.BEGAN, State.ACTIVE];

test('the finger is tied to the toast on the UI thread, and an update keeps that tie', async () => {
  await show(() => toast('Saved', { id: 'a' }), props);
  const paths = attached.mock.calls.map(([, , mapping]) => mapping);
  expect(paths).toMatchObject([
    { nativeEventPath: ['translationX'] },
    { nativeEventPath: ['translationY'] },
  ]);
  await run(() => toast.update('a', { description: 'Just now' }));
  expect(attached).toHaveBeenCalledTimes(2);
});

test.each([
  [{ translationX: 60 }, true],
  [{ translationY: -60 }, true],
  [{ translationX: -20, velocityX: -900 }, true],
  [{ translationX: 20 }, false],
  [{ translationY: 200 }, false],
])('a drag that ends with %j closes the toast: %s', async (values, closes) => {
  const onClose = jest.fn();
  await show(() => toast('Saved', { id: 'a', onClose }), props);
  await pan([...DRAG, State.END], values);
  expect(onClose.mock.calls).toEqual(closes ? [['swipe', expect.anything()]] : []);
});

test.each([
  ['a hold', [State.BEGAN], State.FAILED],
  ['a cancelled drag', DRAG, State.CANCELLED],
])('%s pauses the time, and leaves the toast at rest', async (_, start, end) => {
  await show(() => toast('Saved', { id: 'a' }), props);
  await pan(start, { translationX: 100 });
  await wait(60_000);
  await pan([end], { translationX: 100 });
  expect([...driver.running.values()]).toMatchObject([{ toValue: 0 }, { toValue: 0 }]);
  await expectToCloseIn(4000 - SETTLE_TIME, 'a');
});

test('a tap presses an action, but a drag does not, even if its touch is never cancelled', async () => {
  const onPress = jest.fn();
  await show(() => toast('Saved', { id: 'a', action: { label: 'Undo', onPress } }), props);
  const finger = await touch('Undo');
  await pan(DRAG);
  await finger.move({ x: -30 });
  await finger.lift();
  await pan([State.END], { translationX: -30 });
  expect(onPress).not.toHaveBeenCalled();
  await tap('Undo');
  expect(onPress).toHaveBeenCalledTimes(1);
});

test('cards and pills lie where they do with the usual swipe', async () => {
  const boxes = [];
  for (const settings of [{}, props]) {
    await show(() => [toast('Card'), toast('Pill', { variant: 'pill' })], settings);
    boxes.push([cardBox('Card'), cardBox('Pill')]);
    await run(() => toast.dismiss());
    await screen.unmount();
  }
  expect(boxes[1]).toEqual(boxes[0]);
});
