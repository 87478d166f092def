import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createStorage, KEY, open, reopen, storageWith } from './storage';

const SAMPLE = readFileSync(new URL('samples/version-1.json', import.meta.url), 'utf8');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

test('the sample of format version 1 opens whole, and is not rewritten', async () => {
  const { inbox, storage, errors } = open(createStorage({ [KEY]: SAMPLE }));
  await inbox.flush();
  const items = JSON.parse(SAMPLE).items.map(({ stamps, ...item }) => item);
  expect(inbox.getState()).toEqual({ items, unread: 2, ready: true });
  expect([...errors, ...storage.writes]).toEqual([]);
});

test('a write keeps to the format of the sample', async () => {
  const { inbox, storage, add } = open(createStorage({ [KEY]: SAMPLE }));
  add('a');
  await inbox.flush();
  const { items, writers, ...rest } = JSON.parse(storage.values[KEY]);
  expect(Object.values(writers)).toEqual([1]);
  expect({ ...rest, items: items.filter(({ id }) => id !== 'a') }).toEqual(JSON.parse(SAMPLE));
});

test('what is done before the load applies to what the load brings', async () => {
  const storage = await storageWith('abc');
  storage.delay = () => sleep(100);
  const { inbox, titles, add } = open(storage);
  inbox.remove('a');
  inbox.markAllRead();
  add('d');
  expect(titles()).toEqual(['d*']);
  await vi.runAllTimersAsync();
  expect(titles()).toEqual(['d*', 'c', 'b']);
  storage.delay = () => {};
  expect(await reopen(storage)).toEqual(['d*', 'c', 'b']);
});

test('a slow write cannot land after a later one', async () => {
  const { storage, add } = open();
  const delays = [0, 500, 0, 10];
  storage.delay = () => sleep(delays.shift() ?? 0);
  add('a');
  await vi.advanceTimersByTimeAsync(50);
  add('b');
  await vi.runAllTimersAsync();
  storage.delay = () => {};
  expect(await reopen(storage)).toEqual(['b*', 'a*']);
});

test('nothing is written until a read succeeds', async () => {
  const storage = await storageWith('a');
  storage.failure.read = new Error('Locked');
  const { inbox, errors, add } = open(storage);
  add('b');
  await expect(inbox.flush()).rejects.toThrow('Locked');
  expect([errors, storage.writes, inbox.getState().ready]).toEqual([['Locked'], [], false]);

  storage.failure = {};
  await vi.runAllTimersAsync();
  expect(await reopen(storage)).toEqual(['b*', 'a*']);
});

test('a failed write is reported, and tried again for as long as it takes', async () => {
  const { storage, errors, add } = open();
  storage.failure.write = () => true;
  add('a');
  await vi.advanceTimersByTimeAsync(600_000);
  expect(errors[0]).toBe('The disk is full');
  storage.failure = {};
  await vi.runAllTimersAsync();
  expect(await reopen(storage)).toEqual(['a*']);
});

test('an onError that adds an item, and a listener that changes nothing, come to rest', async () => {
  let calls = 0;
  const again = (act) => () => ++calls < 100 && act();
  const { inbox, storage, add } = open(undefined, {
    onError: again(() => inbox.add({ title: 'Failed' })),
  });
  inbox.subscribe(again(() => inbox.markAllRead()));
  storage.failure.write = () => true;
  add('a');
  await vi.advanceTimersByTimeAsync(500);
  expect(calls).toBeLessThan(20);
  storage.failure = {};
  await inbox.close();
});

describe('damaged data', () => {
  test.each([
    ['cut short', (text) => text.slice(0, text.indexOf('"title":"a"')), ['c*', 'b*']],
    ['broken in the middle', (text) => text.replace('"title":"b"', '"title:b"'), ['c*', 'a*']],
    ['with one bad item', (text) => text.replace('"title":"c"', '"title":{}'), ['b*', 'a*']],
    ['of another shape', () => '[1, 2]', []],
    ['that is null', () => 'null', []],
  ])('%s is put aside, and what is readable is kept', async (_, damage, kept) => {
    const damaged = damage((await storageWith('abc')).values[KEY]);
    const { inbox, storage, errors } = open(createStorage({ [KEY]: damaged }));
    await inbox.flush();
    expect(storage.values[`${KEY}.damaged`]).toBe(damaged);
    expect(errors).toEqual([expect.stringContaining('damaged')]);
    expect(await reopen(storage)).toEqual(kept);
  });

  test('does not replace an earlier damaged copy', async () => {
    const { inbox, storage } = open(createStorage({ [KEY]: '{two', [`${KEY}.damaged`]: '{one' }));
    await inbox.flush();
    expect(storage.values).toMatchObject({
      [`${KEY}.damaged`]: '{one',
      [`${KEY}.damaged.2`]: '{two',
    });
  });

  test('with no room for a copy is reported, and saving goes on', async () => {
    const { inbox, storage, errors, add } = open(createStorage({ [KEY]: '{oops' }));
    storage.failure.write = (key) => key !== KEY;
    add('a');
    await inbox.flush();
    expect(errors).toEqual([expect.stringMatching(/damaged.*could not be copied.*full/)]);
    expect(await reopen(storage)).toEqual(['a*']);
  });

  test('is not what a byte order mark makes', async () => {
    const { inbox, storage, errors } = open(createStorage({ [KEY]: `\ufeff${SAMPLE}` }));
    await inbox.flush();
    expect(inbox.getState().items).toHaveLength(3);
    expect([...errors, ...storage.writes]).toEqual([]);
  });

  test.each([true, false])(
    'leaves no text behind after clear() (removeItem: %s)',
    async (canRemove) => {
      const cut = (await storageWith(['Secret', 'Private'])).values[KEY].slice(0, -20);
      const storage = createStorage({ [KEY]: cut, [`${KEY}.damaged`]: '{"title":"Secret' });
      if (canRemove) storage.removeItem = (key) => delete storage.values[key];
      await reopen(storage);
      const { inbox } = open(storage);
      inbox.clear();
      await inbox.flush();
      expect(Object.values(storage.values).join()).not.toMatch(/"title"/);
      expect(Object.keys(storage.values)).toHaveLength(canRemove ? 1 : 3);
    },
  );
});

test('data from a newer version is left untouched, and new items are kept beside it', async () => {
  const newer = '{"version":2,"threads":[]}';
  const { inbox, storage, errors, add } = open(createStorage({ [KEY]: newer }));
  add('a');
  await inbox.flush();
  expect(storage.values[KEY]).toBe(newer);
  expect(errors).toEqual([expect.stringContaining('newer version')]);
  expect(await reopen(storage)).toEqual(['a*']);
});

describe('two tabs', () => {
  test("writing at the same moment, neither undoes the other's add, read or removal", async () => {
    const storage = await storageWith('abc');
    const [one, two] = [open(storage), open(storage)];
    const flush = () => Promise.all([one.inbox.flush(), two.inbox.flush()]);
    await flush();
    one.add('d');
    one.inbox.remove('a');
    one.inbox.markRead('b');
    two.inbox.markRead('a');
    two.inbox.remove('c');
    await flush();
    expect(await reopen(storage)).toEqual(['d*', 'b']);
  });

  test.each(['one object', 'two objects'])(
    'each keep an add of the same tick, on %s for the storage',
    async (kind) => {
      const storage = createStorage();
      storage.delay = () => sleep(5);
      const tabs = [open(storage), open(kind === 'one object' ? storage : { ...storage })];
      tabs.forEach(({ add }, index) => add('ab'[index]));
      const flushed = Promise.all(tabs.map(({ inbox }) => inbox.flush()));
      await vi.runAllTimersAsync();
      await flushed;
      expect(
        JSON.parse(storage.values[KEY])
          .items.map(({ id }) => id)
          .sort(),
      ).toEqual(['a', 'b']);
    },
  );

  test('each keep an add of the same tick where reads are quick and writes slow', async () => {
    const values = {};
    const setItem = (key, text) => sleep(2).then(() => (values[key] = text));
    const tabs = [0, 1].map(() => open({ getItem: async (key) => values[key], setItem }));
    tabs.forEach(({ add }, index) => add('ab'[index]));
    const stored = Promise.all(tabs.map(({ inbox }) => inbox.flush())).then(() => values[KEY]);
    await vi.runAllTimersAsync();
    expect(JSON.parse(await stored).items).toHaveLength(2);
  });

  test('one that has slept does not bring back what the other removed', async () => {
    const sleeper = open();
    sleeper.add('ab');
    await sleeper.inbox.flush();
    await vi.advanceTimersByTimeAsync(60_000);
    sleeper.storage.values = {};
    sleeper.add('c');
    await sleeper.inbox.flush();
    expect(await reopen(sleeper.storage)).toEqual(['c*']);
  });

  test('agree in the end, and then stop writing, whatever they did', async () => {
    const verbs = ['add', 'markRead', 'markUnread', 'remove', 'markAllRead', 'clear', 'flush'];
    const step = fc.tuple(fc.nat(1), fc.constantFrom(...verbs), fc.nat(4), fc.nat(3));
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      async (steps) => {
        const storage = createStorage();
        const tabs = [open(storage, { limit: 4 }), open(storage, { limit: 4 })];
        for (const [tab, verb, id, ticks] of steps) {
          tabs[tab].inbox[verb](verb === 'add' ? { id, title: `${id}.${ticks}` } : id);
          for (let tick = 0; tick < ticks * 3; tick++) await null;
        }
        await vi.runAllTimersAsync();
        for (const tab of [0, 1, 0, 1]) await tabs[tab].inbox.flush();
        storage.writes.length = 0;
        for (const { inbox } of tabs) await inbox.flush();
        expect(storage.writes).toEqual([]);
        expect(tabs[0].titles()).toEqual(tabs[1].titles());
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
