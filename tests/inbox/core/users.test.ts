// One user's data never reaches another.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createService, itemsOf } from './service';
import { createStorage, KEY, open, reopen } from './storage';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function logIn(options) {
  const opened = open(createStorage(), options);
  opened.add('ab');
  await opened.inbox.flush();
  return opened;
}

describe('once the app has wiped the storage', () => {
  test.each(['x', 'a'])('only what is added afterwards is there: %s', async (id) => {
    const { inbox, storage, titles, add } = await logIn();
    inbox.markRead('b');
    storage.values = {};
    add(id);
    await inbox.flush();
    expect([titles(), await reopen(storage)]).toEqual([[`${id}*`], [`${id}*`]]);
  });

  test('a write that had failed is not tried again', async () => {
    const { storage, add } = await logIn();
    storage.failure.write = () => true;
    add('c');
    await pass();
    Object.assign(storage, { values: {}, failure: {} });
    await pass(60_000);
    expect(await reopen(storage)).toEqual([]);
  });

  test("the last user's inbox adds nothing to the next one's", async () => {
    const last = await logIn();
    last.storage.values = {};
    const next = open(last.storage);
    next.add('x');
    await next.inbox.flush();
    await last.inbox.flush();
    expect(await reopen(last.storage)).toEqual(['x*']);
  });

  test('an inbox that is closing stores nothing', async () => {
    const { inbox, storage, add } = await logIn();
    add('c');
    const closed = inbox.close();
    storage.values = {};
    await closed;
    expect(storage.values).toEqual({});
  });

  test('a list that was on its way is dropped, and unsent changes are not sent', async () => {
    const service = Object.assign(createService(itemsOf('s')), { isDown: true });
    const { inbox, storage, titles } = await logIn({ remote: service });
    await pass();
    service.delay = (name) => name === 'load' && sleep(100);
    void inbox.refresh();
    await pass(50);
    storage.values = {};
    service.isDown = false;
    await pass(60_000);
    expect([titles(), service.batches]).toEqual([[], []]);
  });
});

describe('close()', () => {
  test('stores what was changed, ends every listener, timer and retry, and refuses the rest', async () => {
    const listeners = new Set();
    vi.stubGlobal('addEventListener', (_, listener) => listeners.add(listener));
    vi.stubGlobal('removeEventListener', (_, listener) => listeners.delete(listener));
    const service = Object.assign(createService(), { isDown: true });
    const { inbox, storage, add } = await logIn({ remote: service });
    const listener = vi.fn();
    await pass();
    inbox.subscribe(listener);
    service.delay = vi.fn();
    add('c');
    await inbox.close();
    expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0]);

    for (const verb of ['add', 'markRead', 'markUnread', 'markAllRead', 'remove', 'clear']) {
      expect(() => inbox[verb]({ title: 'late' })).toThrow('closed');
    }
    await expect(inbox.refresh()).rejects.toThrow('closed');
    await pass(600_000);
    expect([listener.mock.calls, service.delay.mock.calls]).toEqual([[], []]);
    expect(await reopen(storage)).toEqual(['c*', 'b*', 'a*']);
  });

  test('rejects if that cannot be stored, and does not try again', async () => {
    const { inbox, storage, add } = await logIn();
    storage.failure.write = () => true;
    add('c');
    await expect(inbox.close()).rejects.toThrow('full');
    expect(vi.getTimerCount()).toBe(0);
  });
});

test.each([17, 0, 17n])('the key %o is that text, and not the shared key', async (key) => {
  const { storage } = await logIn({ key });
  expect(Object.keys(storage.values)).toEqual([String(key)]);
});

test.each([
  [{ key: null }, '"key"'],
  [{ key: NaN }, '"key"'],
  [{ key: { id: 17 } }, '"key"'],
  [{ storage: { setItem() {} } }, 'getItem'],
  [{ storage: { default: createStorage() } }, 'getItem'],
])('with %o nothing is read or stored, and the cause is named', async (options, cause) => {
  const shared = (await logIn()).storage;
  const before = shared.values[KEY];
  const { inbox, errors, titles, add } = open(shared, options);
  add('x');
  await expect(inbox.flush()).rejects.toThrow(cause);
  expect(errors).toEqual([expect.stringContaining(cause)]);
  expect([titles(), shared.values, vi.getTimerCount()]).toEqual([['x*'], { [KEY]: before }, 0]);
});
