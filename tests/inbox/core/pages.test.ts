import { describe, expect, test, vi } from 'vitest';
import { feedOf, knock, mastodon, sleep } from './services';
import { failing, idsOf, MINUTE, pass, start, withFakeTimers } from './start';

withFakeTimers();

test('pages come one at a time, once however often they are asked for', async () => {
  const { inbox, server, state, ids } = await start(knock(120));
  expect(state()).toMatchObject({ unread: 120, hasMore: true, loadingMore: false });
  const calls = [inbox.loadMore(), inbox.loadMore(), inbox.loadMore()];
  expect(state().loadingMore).toBe(true);
  await Promise.all(calls);
  expect([ids().length, server.cursors.length]).toEqual([100, 2]);
  await inbox.loadMore();
  await inbox.loadMore();
  expect([ids(), server.cursors.length]).toEqual([idsOf(server.items), 3]);
  expect(state()).toMatchObject({ unread: 120, hasMore: false, loadingMore: false });
});

test('there is no more at the limit, and no hole when there is room again', async () => {
  const { inbox, server, state, ids } = await start(knock(45, 10), { limit: 15 });
  inbox.markRead('n44');
  await inbox.loadMore();
  expect(ids()).toEqual(idsOf(server.items).slice(0, 15));
  expect(state()).toMatchObject({ hasMore: false, unread: 44 });
  for (const id of ['n45', 'n43']) inbox.remove(id);
  await pass();
  await inbox.loadMore();
  expect([ids(), state().unread]).toEqual([idsOf(server.items).slice(0, 15), 42]);
});

test('a first load that fails gives an error, and is retried later each time', async () => {
  const server = Object.assign(knock(3), { before: failing('load') });
  const { state, ids } = await start(server);
  expect(state()).toMatchObject({ error: new Error('No network'), refreshing: false });
  await pass(15_000);
  expect(server.requests).toBe(5);
  server.before = () => {};
  await pass(16_000);
  expect([ids().length, state().error, vi.getTimerCount()]).toEqual([3, undefined, 0]);
});

test('a page that fails keeps the rest, and can be asked for again', async () => {
  const { inbox, server, state, ids, errors } = await start(knock(60));
  server.before = failing('load');
  await inbox.loadMore();
  expect(state()).toMatchObject({ error: expect.any(Error), hasMore: true, loadingMore: false });
  server.before = () => {};
  await inbox.loadMore();
  expect([ids().length, state().error, errors]).toEqual([60, undefined, ['No network']]);
});

describe('a refresh', () => {
  test.each([0, 1, 10, 95])('keeps the pages and leaves no hole, with %i new', async (count) => {
    const { inbox, server, ids, item, state } = await start(knock(100, 10));
    await inbox.loadMore();
    await inbox.loadMore();
    server.publish(count);
    server.drop('n85');
    server.find('n72').read = true;
    await inbox.refresh();
    expect(ids()).toEqual(idsOf(server.items).slice(0, 29 + count));
    expect([item('n72').read, state().unread]).toEqual([true, server.unreadCount()]);
    while (state().hasMore) await inbox.loadMore();
    expect([ids(), state().unread]).toEqual([idsOf(server.items), server.unreadCount()]);
  });

  test('does not add a page each time that it finds a new item', async () => {
    const { inbox, server, ids } = await start(knock(200, 10));
    for (let round = 0; round < 5; round++) await (server.publish(), inbox.refresh());
    expect(ids()).toEqual(idsOf(server.items).slice(0, 15));
  });

  test('at the start reads a few pages, however many items have come since', async () => {
    const { inbox, server, storage } = await start(knock(20, 10));
    await inbox.close();
    server.publish(400);
    server.cursors.length = 0;
    const later = await start(server, { storage });
    expect([later.ids(), server.cursors.length]).toEqual([idsOf(server.items).slice(0, 50), 5]);
  });

  test.each([50, 500])('and a page that takes %i ms end with both', async (ms) => {
    const { inbox, server, ids } = await start(knock(50, 10));
    server.before = (_, cursor) => sleep(cursor ? ms : 100);
    const page = inbox.loadMore();
    await pass(1);
    server.publish(3);
    void inbox.refresh();
    await pass(5000);
    await page;
    expect(ids()).toEqual(idsOf(server.items).slice(0, 23));
  });

  test('of pages without dates keeps them too', async () => {
    let list = feedOf(30).map(({ id, title }) => ({ id, title }));
    const load = async ({ cursor = 0 }) => ({
      items: list.slice(cursor, cursor + 5),
      next: cursor + 5 < list.length ? cursor + 5 : undefined,
    });
    const { inbox, ids } = await start({ remote: { load, store() {} } });
    await inbox.loadMore();
    list = [{ id: 'new', title: 'new' }, ...list.filter(({ id }) => id !== 'n21')];
    await inbox.refresh();
    await inbox.loadMore();
    expect(ids()).toEqual(idsOf(list).slice(0, 15));
  });
});

test.each([
  ['gives its cursor back', () => ({ items: feedOf(2), next: 'same' })],
  ['has only empty pages', ({ cursor = 0 }) => ({ items: [], next: cursor + 1 })],
])('a service that %s is not asked for ever', async (_, answer) => {
  const load = vi.fn(async (request) => answer(request));
  const { inbox } = await start({ remote: { load, store() {} } });
  await inbox.loadMore();
  await inbox.refresh();
  expect(load.mock.calls.length).toBeLessThanOrEqual(60);
});

test('an empty first page is followed by the next', async () => {
  const load = async ({ cursor }) => ({ items: cursor ? feedOf(2) : [], next: `${cursor}+` });
  const { ids } = await start({ remote: { load, store() {} } });
  expect(ids()).toEqual(['n2', 'n1']);
});

describe('the unread count', () => {
  test("is the service's, corrected by unsent changes, also after a restart", async () => {
    const { inbox, server, storage, state } = await start(knock(45, 20));
    await inbox.loadMore();
    server.before = failing('store');
    inbox.markRead('n45');
    inbox.remove('n6');
    inbox.add({ title: 'Local' });
    expect(state().unread).toBe(44);
    await inbox.close();

    server.before = () => Promise.reject(new Error('No network'));
    const later = await start(server, { storage });
    expect(later.state().unread).toBe(44);
    server.before = failing('store');
    await later.inbox.refresh();
    await later.inbox.loadMore();
    expect(later.state().unread).toBe(44);
    server.before = () => {};
    await pass(MINUTE);
    await later.inbox.refresh();
    expect([later.state().unread, server.unreadCount()]).toEqual([44, 43]);
  });

  test('follows the count of a later page', async () => {
    const { inbox, server, state } = await start(knock(45, 20));
    server.find('n1').read = true;
    await inbox.loadMore();
    expect(state().unread).toBe(44);
  });
});

describe('markAllRead() with pages', () => {
  test('covers the pages that are not loaded, and no item that came later', async () => {
    const { inbox, server, state, item } = await start(knock(45, 20));
    server.before = failing('store');
    inbox.add({ id: 'local', title: 'Local', read: true });
    server.publish();
    inbox.markAllRead();
    expect(state().unread).toBe(0);
    await inbox.loadMore();
    await inbox.refresh();
    expect([state().unread, item('n10').read, item('n46').read]).toEqual([1, true, false]);
    server.before = () => {};
    await pass(MINUTE);
    expect(server.batches.flatMap(({ readAll }) => readAll ?? []).at(-1)).toBe(45_000);
    expect(idsOf(server.items.filter(({ read }) => !read))).toEqual(['n46']);
  });

  test('reaches the service before a later markUnread()', async () => {
    const { inbox, server } = await start(knock(45, 20));
    inbox.markAllRead();
    inbox.markUnread('n40');
    await pass();
    expect(idsOf(server.items.filter(({ read }) => !read))).toEqual(['n40']);
  });
});

describe('a list', () => {
  const listing = (list, options) =>
    start({ remote: { load: async () => list, store() {} } }, options);

  test.each([0, 3])(
    'with no read state, longer than the limit, changes nothing again (%i added here)',
    async (added) => {
      const { inbox, storage, state } = await start(mastodon(100), { limit: 20 });
      inbox.markAllRead();
      for (let id = 0; id < added; id++) inbox.add({ id, title: 'Local' });
      await pass();
      const { items } = state();
      storage.writes.length = 0;
      await inbox.refresh();
      await inbox.refresh();
      expect([state().items, state().unread, storage.writes]).toEqual([items, added, []]);
    },
  );

  test("with no dates has the service's order, when that changes too", async () => {
    const list = [...'abcd'].map((id) => ({ id, title: id }));
    const { inbox, ids, storage } = await listing(list);
    for (const order of ['dcba', 'bdac', 'cabd']) {
      list.sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
      await inbox.refresh();
      expect(ids().join('')).toBe(order);
    }
    storage.writes.length = 0;
    await inbox.refresh();
    expect(storage.writes).toEqual([]);
  });

  test('may give read as 1 and 0, and an icon', async () => {
    const icon = { uri: 'https://example.com/a.png' };
    const { state } = await listing([
      { id: 'a', title: 'a', read: 1, icon },
      { id: 'b', title: 'b', read: 0 },
    ]);
    expect(state().items).toMatchObject([{ read: true, icon }, { read: false }]);
  });

  test('of 100,000 bad items is one error, with the count and the first few', async () => {
    const { errors } = await listing(Array.from({ length: 100_000 }, (_, id) => ({ id })));
    expect(errors).toEqual([expect.stringMatching(/^100000 .*"0".*"4".*99995 more\)$/)]);
  });
});
