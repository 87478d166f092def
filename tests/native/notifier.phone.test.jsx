import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';
import { createInbox, createNotifier, expoNotifications } from 'react-native-melba/notify';
import { tap } from './support/finger';
import { takeLogs } from './support/logs';
import { run, setAppState } from './support/phone';

const responseTo = (content) => ({ notification: { request: { content } } });

function setup(overrides = {}) {
  const expo = {
    getPermissionsAsync: async () => ({ granted: true }),
    requestPermissionsAsync: jest.fn(async () => ({ granted: true })),
    scheduleNotificationAsync: jest.fn(async () => 'id'),
    addNotificationResponseReceivedListener: jest.fn(),
    ...overrides,
  };
  const inbox = createInbox({ storage: { getItem: () => null, setItem() {} } });
  const notify = createNotifier({ inbox, system: expoNotifications(expo) });
  return { expo, inbox, notify };
}

test('in the foreground a message is a toast, and a press on it reads the item', async () => {
  const { inbox, notify } = setup();
  const onPress = jest.fn();
  const { delivered } = await notify({ title: 'Shipped', onPress });
  expect(delivered).toEqual(['toast', 'inbox']);
  await render(<Toaster />);
  expect(inbox.getState().unread).toBe(1);
  await tap('Shipped');
  expect([inbox.getState().unread, onPress.mock.calls.length]).toEqual([0, 1]);
});

test('in the background it goes to the system, and a press on that reads the item', async () => {
  const { expo, inbox, notify } = setup();
  const onPress = jest.fn();
  await setAppState('background');
  const result = await notify({ id: 7, title: 'Shipped', description: 'Friday', onPress });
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
  let text = null;
  const storage = { getItem: async () => text, setItem: (_key, value) => (text = value) };
  const earlier = createInbox({ storage });
  earlier.add({ id: 7, title: 'Shipped' });
  await earlier.flush();

  const inbox = createInbox({ storage });
  createNotifier({ inbox, system: expoNotifications(expo) });
  await inbox.flush();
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
      expect((await notify({ title: to.join() }, { to })).delivered).toEqual(['toast']);
    }
    await render(<Toaster />);
    expect(screen.getAllByText(/system/)).toHaveLength(2);
    expect(screen.queryByText('×2')).toBeNull();
    expect(takeLogs()).toHaveLength(logs);
    expect(expo.requestPermissionsAsync).not.toHaveBeenCalled();
    expect(await notify.requestPermission()).toBe(true);
  },
);

test('a message that the inbox refuses, or that has nowhere to go, is a toast', async () => {
  const { notify } = setup();
  const refused = await notify({ title: 'Odd', data: () => {} }, { to: ['inbox'] });
  expect(refused.delivered).toEqual(['toast']);
  expect(takeLogs()).toEqual([expect.stringContaining('cannot be stored as JSON')]);

  await run(() => setAppState('background'));
  const bare = createNotifier();
  expect((await bare({ title: 'Alone' })).delivered).toEqual(['toast']);
  expect(await bare.requestPermission()).toBe(false);
});
