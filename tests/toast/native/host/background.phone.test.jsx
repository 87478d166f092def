import { AppState, DeviceEventEmitter, Keyboard, Modal } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { expect, test } from 'vitest';
import { expectToCloseIn, givenPhone, render, setAppState, SETTLE_TIME, show, wait } from '#phone';

test.each(['background', 'inactive'])('a toast keeps its time while the app is %s', (state) => {
  show(() => toast('Saved', { id: 'a' }));
  setAppState(state);
  wait(60_000);
  setAppState('active');
  expectToCloseIn(4000 - SETTLE_TIME, 'a');
});

test('a Toaster that mounts in the background gives a toast its full time on return', () => {
  givenPhone({ appState: 'background' });
  show(() => toast('Saved', { id: 'a' }));
  wait(60_000);
  setAppState('active');
  expectToCloseIn(4000, 'a');
});

test('the blur that an Android modal causes does not pause a toast', () => {
  show(() => toast('Saved', { id: 'a' }));
  render(
    <Toaster>
      <Modal />
    </Toaster>,
  );
  expectToCloseIn(4000 - SETTLE_TIME, 'a');
});

const SYSTEM_EVENTS = [
  'appStateDidChange',
  'screenReaderChanged',
  'touchExplorationDidChange',
  'reduceMotionChanged',
  'reduceMotionDidChange',
  'keyboardWillShow',
  'keyboardDidShow',
  'keyboardWillHide',
  'keyboardDidHide',
];
const countListeners = () => SYSTEM_EVENTS.map((name) => DeviceEventEmitter.listenerCount(name));

test('a Toaster that unmounts in the background does not leave the next one paused', () => {
  // These two add listeners of their own when they are first read.
  expect(AppState.currentState).toBe('active');
  expect(Keyboard.isVisible()).toBe(false);
  const before = countListeners();
  render(<Toaster />);
  expect(countListeners()).not.toEqual(before);
  setAppState('background');
  render(null);
  expect(countListeners()).toEqual(before);
  setAppState('active');
  render(<Toaster />);
  toast('Saved', { id: 'a' });
  expectToCloseIn(4000, 'a');
});
