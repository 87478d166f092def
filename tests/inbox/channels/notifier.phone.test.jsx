import { toast, Toaster } from 'react-native-melba';
import { createInbox, createNotifier, expoNotifications } from 'react-native-melba/notify';
import { expect, test, vi } from 'vitest';
import { hasText, promisesSettle, render, setAppState, settle, takeLogs, tap, texts } from '#phone';

/** What a promise of the phone's gives. A bare `await` would never let the phone run. */
async function resultOf(promise) {
  const onResult = vi.fn();
  promise.then(onResult);
  await promisesSettle();
  expect(onResult).toHaveBeenCalled();
  return onResult.mock.lastCall[0];
}

const responseTo = (content) => ({ notification: { request: { content } } });

function createStorage() {
  const values = new Map();
  return { getItem: async (key) => values.get(key), setItem: (key, text) => values.set(key, text) };
}

function setup(overrides = {}) {
  const expo = {
    getPermissionsAsync: async () => ({ granted: true }),
    requestPermissionsAsync: vi.fn(async () => ({ granted: true })),
    scheduleNotificationAsync: vi.fn(async () => 'id'),
    addNotificationResponseReceivedListener: vi.fn(),
    ...overrides,
  };
  const inbox = createInbox({ storage: createStorage() });
  const notify = createNotifier({ inbox, system: expoNotifications(expo) });
  return { expo, inbox, notify };
}

test('in the foreground a message is a toast, and a press on it reads the item', async () => {
  const { inbox, notify } = setup();
  const onPress = vi.fn();
  const { delivered } = await resultOf(notify({ title: 'Shipped', onPress }));
  expect(delivered).toEqual(['toast', 'inbox']);
  render(<Toaster />);
  settle();
  expect(inbox.getState().unread).toBe(1);
  tap('Shipped');
  expect([inbox.getState().unread, onPress.mock.calls.length]).toEqual([0, 1]);
});

test('in the background it goes to the system, and a press on that reads the item', async () => {
  const { expo, inbox, notify } = setup();
  const onPress = vi.fn();
  setAppState('background');
  const result = await resultOf(
    notify({ id: 7, title: 'Shipped', description: 'Friday', onPress }),
  );
  expect(result).toEqual({ id: 7, delivered: ['inbox', 'system'] });
  expect(toast.isActive(7)).toBe(false);

  const [[request]] = expo.scheduleNotificationAsync.mock.calls;
  expect(request).toMatchObject({ content: { title: 'Shipped', body: 'Friday' }, trigger: null });
  const [[respond]] = expo.addNotificationResponseReceivedListener.mock.calls;
  respond(responseTo({ data: { from: 'elsewhere' } }));
  expect(inbox.getState().unread).toBe(1);
  respond(responseTo(request.content));
  expect([inbox.getState().unread, onPress.mock.calls.length]).toEqual([0, 1]);
});

test('the press that started the app reads the stored item', async () => {
  const { expo } = setup({
    getLastNotificationResponse: () => responseTo({ data: { melbaId: 7 } }),
  });
  const storage = createStorage();
  const earlier = createInbox({ storage });
  earlier.add({ id: 7, title: 'Shipped' });
  await resultOf(earlier.flush());

  const inbox = createInbox({ storage });
  createNotifier({ inbox, system: expoNotifications(expo) });
  await resultOf(inbox.flush());
  expect(inbox.getState().items).toMatchObject([{ id: 7, read: true }]);
});

test.each([
  ['is denied', { getPermissionsAsync: async () => ({ granted: false }) }, 0],
  ['fails', { scheduleNotificationAsync: () => Promise.reject(new Error('No channel')) }, 1],
])(
  'when the system %s, the message is one toast and nobody is asked',
  async (_, overrides, logs) => {
    const { expo, notify } = setup(overrides);
    for (const to of [['system'], ['system', 'toast']]) {
      expect((await resultOf(notify({ title: to.join() }, { to }))).delivered).toEqual(['toast']);
    }
    render(<Toaster />);
    expect(texts().filter((text) => text.includes('system'))).toHaveLength(2);
    expect(hasText('×2')).toBe(false);
    expect(takeLogs()).toHaveLength(logs);
    expect(expo.requestPermissionsAsync).not.toHaveBeenCalled();
    expect(await resultOf(notify.requestPermission())).toBe(true);
  },
);

test('a message that the inbox refuses, or that has nowhere to go, is a toast', async () => {
  const { notify } = setup();
  const refused = await resultOf(notify({ title: 'Odd', data: () => {} }, { to: ['inbox'] }));
  expect(refused.delivered).toEqual(['toast']);
  expect(takeLogs()).toEqual([expect.stringContaining('cannot be stored as JSON')]);

  setAppState('background');
  const bare = createNotifier();
  expect((await resultOf(bare({ title: 'Alone' }))).delivered).toEqual(['toast']);
  expect(await resultOf(bare.requestPermission())).toBe(false);
});
