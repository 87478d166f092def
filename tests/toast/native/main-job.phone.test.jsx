import { Button, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  cardBox,
  countCards,
  idleLeftovers,
  isInSight,
  phone,
  PHONE,
  render,
  settle,
  show,
  spoken,
  swipe,
  tap,
  wait,
} from '#phone';

test("the README's app shows a toast, says it, and takes it away after 4 s", () => {
  render(
    <View style={{ flex: 1, justifyContent: 'center' }}>
      <Button title="Save" onPress={() => toast.success('Saved')} />
      <Toaster />
    </View>,
  );
  tap(/^save$/i);
  settle();
  expect(isInSight('Saved')).toBe(true);
  expect(cardBox('Saved').top).toBeGreaterThan(PHONE.insets.top);
  expect(spoken()).toEqual(['Saved']);
  wait(2999);
  expect(isInSight('Saved')).toBe(true);
  wait(300);
  expect(countCards()).toBe(0);
});

test.each([
  ['timeout', () => wait(3000)],
  ['swipe', () => swipe('Saved', { y: -60 })],
  ['press', () => tap('Saved')],
])('a toast closes by %s, and leaves nothing behind', (reason, close) => {
  const onClose = vi.fn();
  show(() => toast.success('Saved', { onPress() {}, onClose }));
  close();
  wait(300);
  expect(onClose.mock.calls).toEqual([[reason, expect.anything()]]);
  expect(idleLeftovers()).toEqual([]);
});

test("it closes when the phone's own AbortSignal aborts", () => {
  const controller = new (phone().runtime.global.AbortController)();
  const onClose = vi.fn();
  show(() => toast.success('Saved', { signal: controller.signal, onClose }));
  controller.abort();
  toast.success('Late', { signal: controller.signal });
  settle();
  expect(onClose).toHaveBeenCalledExactlyOnceWith('dismiss', expect.anything());
  expect(spoken()).toEqual(['Saved']);
  expect(idleLeftovers()).toEqual([]);
});
