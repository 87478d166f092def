import { afterEach, describe, expect, test, vi } from 'vitest';
import { createNotifier } from '../../../src/entries/notify';
import { createStorage } from '../core/storage';
import { BOTH, createPhone, logIn } from './phone';

afterEach(() => void vi.restoreAllMocks().useRealTimers());

const PUSH = { id: 41, title: 'Shipped', createdAt: 1000 };
const RECEIVED = { received: true };
const settled = () => new Promise((resolve) => setTimeout(resolve));

function start(listed = [], storage = createStorage()) {
  const phone = createPhone();
  const remote = { load: async () => listed, store: vi.fn() };
  return { ...logIn(phone, storage, { remote }), phone, remote };
}

async function startAndLoad(listed) {
  const user = start(listed);
  await user.inbox.refresh();
  await user.inbox.flush();
  return user;
}

test('a push is not sent back to the service, and any other message is', async () => {
  const { inbox, notify, remote } = await startAndLoad();
  await notify(PUSH, RECEIVED);
  await notify({ id: 'own', title: 'Saved' });
  await inbox.flush();
  await settled();
  const written = remote.store.mock.calls.flatMap(([changes]) => changes.changed);
  expect(written.map(({ id }) => id)).toEqual(['own']);
});

test.each([RECEIVED, {}])('with %j, createdAt and read go only to the inbox', async (options) => {
  const warn = vi.spyOn(console, 'warn');
  const { inbox, notify } = await startAndLoad();
  await notify({ id: 1, title: 'Old', createdAt: new Date(1000), read: true }, options);
  await notify({ id: 2, title: 'New', createdAt: 2000, read: false }, options);
  await notify({ id: 3, title: 'Loud', createdAt: 3000, read: false }, { ...options, ...BOTH });
  expect(inbox.getState().items).toMatchObject([
    { id: 3 },
    { id: 2, createdAt: 2000, read: false },
    { id: 1, createdAt: 1000, read: true },
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test('a push with a message, a status and no title keeps its id', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { inbox, notify } = await startAndLoad();
  await notify({ id: 41, message: 'Shipped', status: 'sent' }, RECEIVED);
  expect(inbox.getState().items).toMatchObject([{ id: 41, title: 'Shipped' }]);
});

describe.each(['toast', 'system'])('to the inbox and the %s,', (destination) => {
  /** Returns whether the user was alerted, and checks that `delivered` says the same. */
  async function push({ notify, toast, phone }, message = PUSH) {
    toast.dismissAll();
    phone.shown.length = 0;
    const { delivered } = await notify(message, { ...RECEIVED, to: ['inbox', destination] });
    const alerts = toast.getAll().length + phone.shown.length;
    expect([...delivered].sort()).toEqual(alerts ? ['inbox', destination] : ['inbox']);
    return alerts > 0;
  }

  test('a repeat is not shown, and new content is', async () => {
    const user = await startAndLoad();
    expect([await push(user), await push(user)]).toEqual([true, false]);
    expect(await push(user, { ...PUSH, title: 'Delivered' })).toBe(true);
  });

  test('a repeat with no date is not shown', async () => {
    const user = await startAndLoad();
    await push(user, { id: 41, title: 'Shipped' });
    await settled();
    expect(await push(user, { id: 41, title: 'Shipped' })).toBe(false);
  });

  test('a first push is shown though a refresh has brought its item', async () => {
    const user = await startAndLoad([PUSH]);
    expect([await push(user), await push(user)]).toEqual([true, false]);
  });

  test('a push for an item that the service lists as read is not shown', async () => {
    expect(await push(await startAndLoad([{ ...PUSH, read: true }]))).toBe(false);
  });

  test('a push that says that its item is read is not shown', async () => {
    const user = await startAndLoad([PUSH]);
    expect(await push(user, { ...PUSH, read: true })).toBe(false);
    expect(user.inbox.getState().unread).toBe(0);
  });

  test.each(['markRead', 'remove'])('a push after %s is not shown', async (call) => {
    const user = await startAndLoad([PUSH]);
    user.inbox[call](41);
    expect(await push(user)).toBe(false);
  });

  test('a push before the load is shown, unless the stored item is read', async () => {
    const earlier = await startAndLoad([PUSH]);
    earlier.inbox.markRead(41);
    await earlier.inbox.close();
    earlier.storage.delay = settled;
    const restart = () => start(new Promise(() => {}), earlier.storage);
    expect(await push(restart())).toBe(false);
    expect(await push(restart(), { ...PUSH, id: 42 })).toBe(true);
  });

  test('a push is shown after a second if the storage never answers', async () => {
    vi.useFakeTimers();
    const storage = Object.assign(createStorage(), { delay: () => new Promise(() => {}) });
    const isShown = push(start([], storage));
    await vi.advanceTimersByTimeAsync(1000);
    expect(await isShown).toBe(true);
  });

  test('a push that is waiting for the load is not shown after close()', async () => {
    const user = start();
    const isShown = push(user);
    user.notify.close();
    expect(await isShown).toBe(false);
  });
});

test('the same push twice in one tick, before the load, is shown once', async () => {
  const { notify, phone } = start(new Promise(() => {}));
  await Promise.all([1, 2].map(() => notify(PUSH, { ...RECEIVED, ...BOTH })));
  expect(phone.shown).toHaveLength(1);
});

test('a second notifier for the inbox knows a repeat too', async () => {
  const { inbox, notify, toast } = await startAndLoad();
  await notify(PUSH, RECEIVED);
  expect((await createNotifier({ inbox, toast })(PUSH, RECEIVED)).delivered).toEqual(['inbox']);
});

test('a push that the inbox refuses, or that has no inbox, is a toast', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { notify, toast } = await startAndLoad();
  const refused = await notify({ ...PUSH, data: new Map() }, { ...RECEIVED, to: ['inbox'] });
  const alone = await createNotifier({ toast })(PUSH, RECEIVED);
  expect([refused.delivered, alone.delivered]).toEqual([['toast'], ['toast']]);
});
