import { Toast, toast, Toaster } from 'react-native-melba';
import { resetToasts } from 'react-native-melba/testing';
import { expect, test } from 'vitest';
import { cardBox, countCards, isInSight, render, settle, showKeyboard, swipe, wait } from '#phone';

function App({ isOffline = true, ...props }) {
  return (
    <>
      <Toast open={isOffline} type="warning" title="Offline" pinned />
      <Toaster {...props} />
    </>
  );
}

test('it lies at the edge, beside the toasts that come and go, until `open` turns false', () => {
  render(<App max={1} />);
  settle();
  const alone = cardBox('Offline');
  toast('Saved');
  settle();
  expect(cardBox('Offline')).toEqual(alone);
  expect(cardBox('Saved').top).toBeCloseTo(alone.bottom + 8);
  toast.dismissAll();
  wait(600_000);
  expect(countCards()).toBe(1);
  render(<App isOffline={false} />);
  settle();
  expect(countCards()).toBe(0);
});

test('where only one toast fits, a passing one is read first', () => {
  render(<App />);
  showKeyboard(140);
  toast('Saved');
  settle();
  expect([isInSight('Saved'), isInSight('Offline')]).toEqual([true, false]);
  wait(5000);
  expect(isInSight('Offline')).toBe(true);
});

test.each([
  ['a swipe', () => swipe('Offline', { y: -60 })],
  ['resetToasts', () => resetToasts()],
])('%s removes it', (_, remove) => {
  render(<App />);
  settle();
  remove();
  settle();
  expect(countCards()).toBe(0);
});
