import { describe, expect, test, vi } from 'vitest';
import { github, httpError, knock, mastodon, sleep } from './services';
import { failing, idsOf, MINUTE, pass, start, withFakeTimers } from './start';

withFakeTimers();

const HOUR = 60 * MINUTE;
const unreadOn = (server) => idsOf(server.items.filter(({ read }) => !read));

test('store() gets ids and written items, always as arrays, and a signal', async () => {
  const server = knock(3);
  server.find('n2').read = true;
  const store = vi.spyOn(server.remote, 'store');
  const { inbox, item } = await start(server);
  inbox.markRead('n1');
  inbox.markUnread('n2');
  inbox.remove('n3');
  inbox.add({ id: 'local', title: 'Local' });
  await pass();
  const changed = ['n1', 'n2', 'local'].map(item);
  expect(store.mock.calls).toEqual([
    [
      { read: ['n1'], unread: ['n2'], removed: ['n3'], written: [item('local')], changed },
      { signal: expect.any(AbortSignal) },
    ],
  ]);
});

test('only the mark is sent for an item that the service has changed or removed', async () => {
  const { inbox, server, ids, item } = await start(knock(2));
  server.find('n2').title = 'Edited';
  server.drop('n1');
  server.before = failing('store');
  inbox.markRead('n1');
  inbox.markRead('n2');
  await inbox.refresh();
  expect([ids(), item('n2')]).toMatchObject([['n2'], { title: 'Edited', read: true }]);
  server.before = () => {};
  await pass(MINUTE);
  expect(server.batches.flatMap(({ written }) => written)).toEqual([]);
  expect(server.items).toMatchObject([{ title: 'Edited', read: true }]);
});

test('a removal reaches the service before a new item with that id', async () => {
  const { inbox, server } = await start(knock(1));
  inbox.remove('n1');
  inbox.add({ id: 'n1', title: 'Again' });
  await pass();
  expect(server.batches).toMatchObject([
    { removed: ['n1'], written: [] },
    { removed: [], written: [{ title: 'Again' }] },
  ]);
});

describe('no change blocks the others', () => {
  test.each([
    ['Knock', knock],
    ['GitHub', github],
    ['Mastodon', mastodon],
  ])('when %s answers one with 404', async (_, create) => {
    const { inbox, server, errors, ids } = await start(create(12));
    server.drop('n11');
    inbox.clear();
    await pass(5 * MINUTE);
    expect([server.items, ids(), vi.getTimerCount()]).toEqual([[], [], 0]);
    expect(errors).toContainEqual(expect.stringMatching(/remove of "n11".*404/));
  });

  test('when the service does not know an item that was added here', async () => {
    const server = github(1);
    const { inbox, ids } = await start({ remote: server.olderRemote });
    inbox.add({ id: 'local', title: 'Local' });
    inbox.markRead('n1');
    await pass(MINUTE);
    expect([unreadOn(server), ids(), vi.getTimerCount()]).toEqual([[], ['local', 'n1'], 0]);
  });

  test("and a refused change gives way to the service's state", async () => {
    const server = github(1);
    server.find('n1').read = true;
    const { inbox, item } = await start(server);
    inbox.markUnread('n1');
    await pass();
    expect(item('n1').read).toBe(true);
  });

  test.each([401, 403, 408, 409, 429, 500, undefined])(
    'when one fails with %s, which is kept and retried',
    async (status) => {
      const { inbox, server } = await start(knock(40));
      server.before = (_, ids) => ids?.includes('n40') && Promise.reject(httpError(status));
      for (const { id } of server.items) inbox.markRead(id);
      await pass(5 * MINUTE);
      expect(unreadOn(server)).toEqual(['n40']);
      inbox.remove('n1');
      await pass(MINUTE);
      expect(server.find('n1')).toBeUndefined();
      server.before = () => {};
      await pass(MINUTE);
      expect(unreadOn(server)).toEqual([]);
    },
  );

  test.each(['remote', 'olderRemote'])('when 40 threads take a second each (%s)', async (name) => {
    const server = github(40);
    const { inbox } = await start({ remote: server[name] });
    inbox.markAllRead();
    await pass(HOUR);
    expect([unreadOn(server), vi.getTimerCount()]).toEqual([[], 0]);
    expect(server.requests).toBeLessThan(120);
  });

  const perMinute = (most, costOf) => {
    const spent = new Map();
    return (ids) => {
      const minute = Math.floor(Date.now() / MINUTE);
      const total = (spent.get(minute) ?? 0) + costOf(ids);
      if (total > most) throw httpError(429);
      spent.set(minute, total);
    };
  };

  test.each([
    ['a body limit', (ids) => ids.length > 7 && Promise.reject(httpError(413))],
    ['a body limit that gives no status', (ids) => ids.length > 30 && Promise.reject(new Error())],
    ['30 items a minute', perMinute(30, (ids) => ids.length)],
    ['one call a minute', perMinute(1, (ids) => (ids.length > 50 ? 2 : 1))],
  ])('under %s', async (_, limit) => {
    const { inbox, server } = await start(knock(200, 200));
    server.before = (name, ids) => name === 'store' && limit(ids);
    for (const { id } of server.items) inbox.markRead(id);
    await pass(20 * MINUTE);
    expect(unreadOn(server)).toEqual([]);
  });
});

test('an outage costs a request a minute, and batches grow again after it', async () => {
  const { inbox, server } = await start(knock(300, 300));
  server.before = failing('store');
  for (const { id } of [...server.items]) await (inbox.markRead(id), pass(HOUR / 300));
  expect(server.batches.length).toBeLessThan(70);
  server.before = () => {};
  server.batches.length = 0;
  await pass(MINUTE);
  expect(unreadOn(server)).toEqual([]);
  expect(server.batches.length).toBeLessThan(12);
});

test('the queue holds 1,000 items, and onError hears which were dropped', async () => {
  const store = vi.fn(() => Promise.reject(httpError(500)));
  const remote = { load: async () => [], store };
  const { inbox, storage, errors } = await start({ remote }, { limit: 10 });
  for (let id = 0; id < 1500; id++) inbox.add({ id, title: 'Local' });
  await pass();
  await inbox.close();
  expect(errors[0]).toMatch(/1000 items.*oldest 500.*"0", "1"/);

  store.mockReset();
  await start({ remote }, { storage, limit: 10 });
  const sent = store.mock.calls.flatMap(([{ written }]) => idsOf(written));
  expect(sent).toEqual(Array.from({ length: 1000 }, (_, index) => 500 + index));
});

test('an onError that adds an item, which is refused too, does not spin', async () => {
  const store = vi.fn(() => Promise.reject(httpError(400)));
  const onError = () => store.mock.calls.length < 100 && inbox.add({ title: 'Failed' });
  const { inbox } = await start({ remote: { load: async () => [], store } }, { onError });
  inbox.add({ title: 'First' });
  await pass(5000);
  expect(store.mock.calls.length).toBeLessThan(10);
});

describe('close()', () => {
  test('aborts a call between two requests, and keeps what was not confirmed', async () => {
    const { inbox, server, storage } = await start(github(2));
    inbox.markAllRead();
    await pass(1500);
    const closed = vi.fn();
    void inbox.close().then(closed);
    await pass(499);
    expect(closed).not.toHaveBeenCalled();
    await pass(1);
    expect([closed.mock.calls.length, server.requests, vi.getTimerCount()]).toEqual([1, 1, 0]);
    await start(server, { storage });
    await pass(2000);
    expect(unreadOn(server)).toEqual([]);
  });

  test.each([
    [2000, 1],
    [HOUR, 2],
  ])('waits at most 30 s for a call of %i ms that ignores the signal', async (ms, calls) => {
    const remote = { load: async () => [], store: vi.fn(() => sleep(ms)) };
    const { inbox, storage } = await start({ remote });
    inbox.add({ title: 'Local' });
    await pass();
    const closed = inbox.close();
    await pass(30_000);
    await closed;
    await start({ remote }, { storage });
    expect(remote.store).toHaveBeenCalledTimes(calls);
  });

  test('aborts a load, and does not wait for it', async () => {
    const load = vi.fn(() => new Promise(() => {}));
    const { inbox, errors } = await start({ remote: { load, store() {} } });
    await inbox.close();
    expect([load.mock.calls[0][0].signal.aborted, errors]).toEqual([true, []]);
  });
});
