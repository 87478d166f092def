import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createService, itemsOf } from './service';
import { createStorage, KEY, open, reopen } from './storage';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function start(ids = 'ab', options = {}) {
  const service = createService(itemsOf(ids));
  const opened = open(createStorage(), { remote: service, ...options });
  await pass();
  return { ...opened, service };
}

test("the service's items come at the start, are kept offline in format 1, and are not sent back", async () => {
  const { storage, service, titles } = await start();
  expect(titles()).toEqual(['b*', 'a*']);
  expect(await reopen(storage)).toEqual(['b*', 'a*']);
  expect(JSON.parse(storage.values[KEY]).version).toBe(1);
  expect(service.batches).toEqual([]);
});

test('a refresh follows the service, and keeps what was added here', async () => {
  const { inbox, storage, service, add } = await start();
  add('x');
  await pass();
  await inbox.close();
  service.items = new Map([['b', { ...itemsOf('ab')[1], title: 'new', read: true }]]);
  const later = open(storage, { remote: service });
  await pass();
  expect(later.titles()).toEqual(['x*', 'new']);
  service.items.clear();
  await later.inbox.refresh();
  expect(later.titles()).toEqual(['x*']);
  expect(service.batches).toEqual([['x*']]);
});

test('a list with no dates keeps its order, and one with no read state leaves that alone', async () => {
  const list = [...'cba'].map((id) => ({ id, title: id }));
  const { inbox, titles } = open(undefined, {
    limit: 3,
    remote: { load: async () => list, store() {} },
  });
  await pass();
  inbox.markRead('b');
  list.push({ id: 'old', title: 'old', read: true });
  await pass();
  await inbox.refresh();
  await inbox.refresh();
  expect(titles()).toEqual(['c*', 'b', 'a*']);
});

test('changes go in batches, in order, one at a time', async () => {
  const { inbox, service, add } = await start();
  service.delay = () => sleep(100);
  add('x');
  inbox.markRead('a');
  await pass(50);
  inbox.remove('b');
  inbox.markUnread('a');
  await pass(100);
  expect(service.batches).toEqual([['x*', 'a']]);
  await pass(100);
  expect(service.batches).toEqual([
    ['x*', 'a'],
    ['a*', '-b'],
  ]);
  expect(vi.getTimerCount()).toBe(0);
});

test('changes made offline are retried later each time, outlast a restart, and are not undone', async () => {
  const { inbox, storage, service, errors } = await start();
  const tries = [];
  const began = Date.now();
  service.isDown = true;
  service.delay = () => void tries.push(Date.now() - began);
  inbox.markRead('a');
  await pass(500);
  inbox.remove('b');
  await pass(15_000);
  expect(tries).toEqual([0, 1000, 3000, 7000, 15_000]);
  expect(errors).toEqual(tries.map(() => 'No network'));
  await inbox.close();

  Object.assign(service, { isDown: false, delay: (name) => name === 'store' && sleep(100) });
  const later = open(storage, { remote: service });
  await pass(50);
  expect(later.titles()).toEqual(['a']);
  await pass(100);
  expect(service.batches).toEqual([['a', '-b']]);
});

test.each([50, 150])(
  'a list that was asked for before a change was stored does not undo it (%i ms)',
  async (ms) => {
    const { inbox, service, titles } = await start();
    service.delay = (name) => sleep(name === 'load' ? 100 : ms);
    const refreshed = inbox.refresh();
    await pass(1);
    inbox.markRead('a');
    inbox.remove('b');
    await pass(200);
    await refreshed;
    expect(titles()).toEqual(['a']);
  },
);

test('of two refreshes, the list that was asked for last wins', async () => {
  const { inbox, service, titles } = await start();
  const delays = [500, 10];
  service.delay = () => sleep(delays.shift());
  void inbox.refresh();
  await pass(1);
  service.items.delete('a');
  void inbox.refresh();
  await pass(1000);
  expect(titles()).toEqual(['b*']);
});

test('a service that never answers delays nothing, and is reported', async () => {
  const { storage } = await start();
  const never = () => new Promise(() => {});
  const { inbox, titles, errors, add } = open(storage, { remote: { load: never, store: never } });
  add('x');
  await inbox.flush();
  expect(titles()).toEqual(['x*', 'b*', 'a*']);
  expect(inbox.getState()).toMatchObject({ ready: true, refreshing: true });
  await pass(30_000);
  expect(errors.sort()).toEqual([
    expect.stringContaining('load() gave no answer'),
    expect.stringContaining('store() gave no answer'),
  ]);
  expect(inbox.getState().refreshing).toBe(false);
  await inbox.close();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['throws', () => JSON.parse('<html>')],
  ['gives nothing', async () => undefined],
  ['gives a page', async () => '<html>'],
  ['gives an object', async () => ({ error: 'Unauthorised' })],
  ['gives nothing good', async () => [null, { error: 'Unauthorised' }]],
])('a load that %s empties nothing, and is reported', async (_, load) => {
  const { inbox, service, titles, errors } = await start();
  service.load = load;
  await inbox.refresh();
  expect(titles()).toEqual(['b*', 'a*']);
  expect(errors).not.toEqual([]);
});

test('a bad item is skipped and named, and the rest are kept', async () => {
  const { inbox, service, titles, errors } = await start();
  const [a, , c] = itemsOf('abc');
  service.load = async () => [
    c,
    { id: 'b', title: 7 },
    { title: 'no id' },
    { id: 'big', title: 'x'.repeat(70_000) },
    a,
  ];
  await inbox.refresh();
  expect(titles()).toEqual(['c*', 'b*', 'a*']);
  expect(errors).toEqual([expect.stringMatching(/^3 .*"b" is skipped.*at index 2.*"big"/)]);
});

test('listeners hear a refresh start and end', async () => {
  const { inbox, service } = await start();
  const heard = new Set();
  inbox.subscribe(() => heard.add(inbox.getState().refreshing));
  service.delay = () => sleep(10);
  void inbox.refresh();
  await pass(20);
  expect([...heard]).toEqual([true, false]);
});

test('an item past the limit is still sent, and the service is not told to remove it', async () => {
  const { inbox, service, titles, add } = await start('a', { limit: 2 });
  service.isDown = true;
  add('xyz');
  await pass();
  expect(titles()).toEqual(['z*', 'y*']);
  service.isDown = false;
  await pass(1000);
  await inbox.refresh();
  expect(service.batches.flat()).toEqual(['x*', 'y*', 'z*']);
  expect(titles()).toEqual(['z*', 'y*']);
});

test('a list is taken in though the storage could not be read when it was asked for', async () => {
  const [storage, service] = [createStorage(), createService(itemsOf('a'))];
  storage.failure.read = new Error('Locked');
  service.delay = () => sleep(5000);
  const { titles } = open(storage, { remote: service });
  await pass(500);
  storage.failure = {};
  await pass(5000);
  expect(titles()).toEqual(['a*']);
});

test('a clear() is sent though one read fails', async () => {
  const { inbox, storage, service } = await start();
  await inbox.close();
  const failures = [new Error('Locked')];
  Object.defineProperty(storage.failure, 'read', { get: () => failures[0] });
  storage.delay = () => void (storage.delay = () => void failures.pop());
  open(storage, { remote: service }).inbox.clear();
  await pass(5000);
  expect(service.items.size).toBe(0);
});

test('an item can be marked or removed while the list that brings it is on its way', async () => {
  const service = Object.assign(createService(itemsOf('abc')), { delay: () => sleep(100) });
  const { inbox, titles } = open(undefined, { remote: service });
  inbox.markRead('a');
  inbox.remove('b');
  await pass(500);
  expect([titles(), service.batches]).toEqual([['c*', 'a'], [['a', '-b']]]);
});

test('many changes go in batches of at most 500 kB, and a failure repeats only what was not taken', async () => {
  const { inbox, service } = await start('');
  const bytes = [];
  const { store } = service;
  service.store = (changes) => {
    service.isDown = bytes.push(JSON.stringify(changes).length) === 2;
    return store(changes);
  };
  for (let id = 0; id < 300; id++) inbox.add({ id, title: 'x'.repeat(4000) });
  await pass(1000);
  expect(Math.max(...bytes)).toBeGreaterThan(490_000);
  expect(Math.max(...bytes)).toBeLessThanOrEqual(500_000);
  expect(service.batches.flat()).toEqual(Array.from({ length: 300 }, (_, id) => `${id}*`));
});

test('a remote that lacks a method is reported, and the inbox works without it', async () => {
  const { inbox, storage, errors, add } = open(undefined, { remote: { load() {} } });
  add('a');
  await inbox.flush();
  expect([errors, await reopen(storage)]).toEqual([[expect.stringContaining('"remote"')], ['a*']]);
});
