import { createElement as h } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createStorage } from '../core/storage';
import { BOTH, createPhone, logIn } from './phone';

afterEach(() => void vi.restoreAllMocks());

describe.each([
  ['keys', (storage) => [storage, { key: 'b' }]],
  ['storages', () => [createStorage()]],
  ['times, with a wipe between', (storage) => [Object.assign(storage, { values: {} })], true],
])('of two users with different %s', (_, placeOfNext, isWiped = false) => {
  test.each([0, 1])("only its owner hears a press on user %i's notification", async (pressed) => {
    const phone = createPhone();
    const send = async (user) => {
      await user.inbox.flush();
      await user.notify({ id: 'welcome', title: 'Welcome', onPress: user.onPress }, BOTH);
      await user.inbox.flush();
      return user;
    };
    const first = await send(logIn(phone, createStorage()));
    if (isWiped) await first.inbox.close();
    const second = await send(logIn(phone, ...placeOfNext(first.storage)));
    phone.press(phone.shown[pressed]);
    const heard = [first, second].map(({ inbox, onPress }) => [
      inbox.getState().unread,
      onPress.mock.calls.length,
    ]);
    expect(heard).toEqual([
      pressed === 0 && !isWiped ? [0, 1] : [1, 0],
      pressed === 1 ? [0, 1] : [1, 0],
    ]);
  });
});

test('after a restart, a press marks the item of the inbox with that key alone', async () => {
  const [phone, storage] = [createPhone(), createStorage()];
  for (const key of ['a', 'b']) {
    const { inbox, notify } = logIn(phone, storage, { key });
    await notify({ id: 1, title: 'Welcome' }, BOTH);
    await inbox.close();
  }
  vi.resetModules();
  const copy = await import('../../../src/entries/notify');
  const inboxes = ['a', 'b'].map((key) => copy.createInbox({ storage, key }));
  for (const inbox of inboxes)
    copy.createNotifier({ inbox, system: copy.expoNotifications(phone.expo) });
  phone.press(phone.shown[0]);
  for (const inbox of inboxes) await inbox.flush();
  expect(inboxes.map((inbox) => inbox.getState().unread)).toEqual([0, 1]);
});

test('the next user hears a press on what they sent before their inbox had seen the wipe', async () => {
  const [phone, storage] = [createPhone(), createStorage()];
  const last = logIn(phone, storage);
  last.add('a');
  await last.inbox.close();
  storage.values = {};
  const { inbox, notify, onPress } = logIn(phone, storage);
  await notify({ id: 1, title: 'Welcome', onPress }, BOTH);
  await inbox.flush();
  phone.press(phone.shown[0]);
  expect([inbox.getState().unread, onPress.mock.calls.length]).toEqual([0, 1]);
});

test('close() stops listening, closes its own toasts, and refuses a later message', async () => {
  const phone = createPhone();
  const { notify, toast } = logIn(phone);
  toast('Logged out');
  await notify({ title: 'Private' });
  phone.expo.getPermissionsAsync = async () => ({ granted: false });
  const pending = notify({ title: 'On its way' }, { to: ['system'] });
  notify.close();
  expect((await pending).delivered).toEqual([]);
  await expect(notify({ title: 'Late' })).rejects.toThrow('closed');
  expect([phone.listeners.size, toast.getAll().map(({ title }) => title)]).toEqual([
    0,
    ['Logged out'],
  ]);
});

test('a message for an inbox that is closed does not become a toast', async () => {
  const { inbox, notify, toast } = logIn(createPhone());
  await inbox.close();
  await expect(notify({ title: 'Private' })).rejects.toThrow('closed');
  expect(toast.getAll()).toEqual([]);
});

const Amount = () => '$12.50';

test.each([
  [{ title: h('span', null, 'You owe $', 12, '.', 50) }, 'You owe $12.50'],
  [
    { title: h('span', null, h('b', null, 'Ada'), ', hello', h('br'), 'again') },
    'Ada, hello again',
  ],
  [{ title: h('div', null, h('p', null, 'One'), h('p', null, 'Two')) }, 'One Two'],
  [{ title: h(Amount), announcement: 'You owe $12.50' }, 'You owe $12.50'],
  [{ title: h(Amount), type: 'warning' }, 'Warning'],
  [{ title: Amount }, 'Notification'],
  [new Error('No network'), 'No network'],
  [{ message: 'Shipped' }, 'Shipped'],
])('the title of message %# is text in the inbox and the system', async (message, title) => {
  const phone = createPhone();
  const { inbox, notify } = logIn(phone);
  await notify(message, BOTH);
  expect([inbox.getState().items[0].title, phone.shown[0].content.title]).toEqual([title, title]);
});

test('a push payload keeps its id, title, message and data', async () => {
  const { inbox, notify, toast } = logIn(createPhone());
  await notify({ id: 41, title: 'Shipped', message: 'On Friday', data: { order: 41 } });
  const kept = { id: 41, title: 'Shipped', description: 'On Friday' };
  expect(inbox.getState().items).toMatchObject([{ ...kept, data: { order: 41 } }]);
  expect(toast.getAll()).toMatchObject([kept]);
});

test('data that the inbox refused is left out of the system notification', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const phone = createPhone();
  await logIn(phone).notify({ title: 'Shipped', data: { total: 1, parts: new Map() } }, BOTH);
  expect(phone.shown[0].content.data.data).toBeUndefined();
  expect(error.mock.calls.join()).toContain('"parts" is a Map');
});

describe.each([{}, { received: true }])('with the options %j', (options) => {
  async function iconStoredFor(icon) {
    const { inbox, notify, errors } = logIn(createPhone());
    await inbox.flush();
    const { delivered } = await notify({ title: 'Ada replied', icon }, options);
    expect([delivered, errors]).toEqual([['toast', 'inbox'], []]);
    return inbox.getState().items[0].icon;
  }

  test("the item keeps an icon's uri, and nothing else of it", async () => {
    const uri = 'https://example.com/ada.png';
    expect(await iconStoredFor({ uri, headers: { Authorization: 'secret' } })).toEqual({ uri });
  });

  test.each([['🎉'], [12], [null], [false], [h('svg')], [Amount], [{ testUri: 'ada.png' }]])(
    'icon %# of another kind is not stored, and nothing is logged',
    async (icon) => {
      const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
      expect(await iconStoredFor(icon)).toBeUndefined();
      expect(logs.flatMap((log) => log.mock.calls)).toEqual([]);
    },
  );

  test('an icon that is too large to store does not cost the item', async () => {
    const uri = `data:image/png;base64,${'A'.repeat(70_000)}`;
    expect(await iconStoredFor({ uri })).toBeUndefined();
  });
});
