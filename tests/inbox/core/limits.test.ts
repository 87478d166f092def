// Storages that read only so much at once, hold only so much in all, and lose power.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createStorage, KEY, open, reopen, storageWith } from './storage';

const MB = 1_000_000;

const android = (initial) =>
  Object.assign(createStorage(initial), { readsUpTo: 2 * MB, room: 6 * MB });
const idsOf = (count) => Array.from({ length: count }, (_, index) => count - 1 - index);
const usedKeys = ({ values }) => Object.keys(values).filter((key) => values[key]);

async function fill(storage, count, letter = 'x'.repeat(4000)) {
  const opened = open(storage, { limit: 2000 });
  for (let id = 0; id < count; id++) opened.inbox.add({ id, title: `${id}`, description: letter });
  await opened.inbox.flush();
  return opened;
}

async function itemsIn(storage) {
  const { inbox, errors } = open(storage, { limit: 2000 });
  await inbox.flush();
  expect(errors).toEqual([]);
  return inbox.getState().items;
}

/** One value, as the first release stored an inbox of any size. */
function asOneValue(count) {
  const item = (id) => ({
    id,
    type: 'default',
    title: `${id}`,
    description: 'x'.repeat(4000),
    read: true,
    createdAt: id,
    stamps: [id, id, id],
  });
  return JSON.stringify({ version: 1, items: idsOf(count).map(item), removed: [] });
}

describe('a large inbox', () => {
  test.each(['x'.repeat(4000), '€'.repeat(1500), '😀'.repeat(1100)])(
    'opens whole, with no value over 1.5 MB %#',
    async (text) => {
      const { storage, inbox } = await fill(android(), 500, text);
      inbox.markAllRead();
      await inbox.flush();
      expect((await itemsIn(storage)).map(({ id, read }) => read && id)).toEqual(idsOf(500));
      expect(usedKeys(storage)).toHaveLength(2);
      for (const value of Object.values(storage.values))
        expect(Buffer.byteLength(value)).toBeLessThan(1.5 * MB);
    },
  );

  test('is one value in format 1 again once it is small', async () => {
    const { storage, inbox } = await fill(android(), 500);
    for (const id of idsOf(499)) inbox.remove(id);
    await inbox.flush();
    expect(usedKeys(storage)).toEqual([KEY]);
    expect(JSON.parse(storage.values[KEY])).toMatchObject({ version: 1, items: [{ id: 499 }] });
  });

  test.each([
    [
      'grows into parts',
      300,
      ({ inbox }) =>
        idsOf(500).forEach((id) => inbox.add({ id: `n${id}`, title: 'y'.repeat(4000) })),
    ],
    ['changes in every part', 800, ({ inbox }) => inbox.markAllRead()],
    ['is cleared', 800, ({ inbox }) => inbox.clear()],
  ])(
    'that %s is old or new wherever the write is cut off',
    async (_, count, change) => {
      const start = (await fill(createStorage(), count)).storage;
      const storage = createStorage(start.values);
      const moments = [];
      storage.delay = () =>
        void (
          moments.at(-1)?.writes !== storage.writes.length &&
          moments.push({ writes: storage.writes.length, values: { ...storage.values } })
        );
      const opened = open(storage, { limit: 2000 });
      change(opened);
      await opened.inbox.flush();

      const summary = async (values) =>
        (await itemsIn(createStorage(values))).map(({ id, read }) => `${id} ${read}`).join();
      const [before, after] = [await summary(start.values), await summary(storage.values)];
      expect(moments.length).toBeGreaterThan(3);
      for (const { values } of moments) {
        expect([before, after]).toContain(await summary(values));
        // What a cut leaves behind goes with the next clear.
        const next = open(createStorage(values));
        next.inbox.clear();
        await next.inbox.flush();
        expect(Object.values(next.storage.values).join()).not.toContain('"title"');
      }
    },
    60_000,
  );

  test('keeps the rest when a part is lost, and says so', async () => {
    const { storage } = await fill(createStorage(), 500);
    delete storage.values[`${KEY}.part.a1`];
    const { inbox, errors } = open(storage);
    await inbox.flush();
    expect(inbox.getState().items.length).toBeGreaterThan(300);
    expect(errors).toEqual([expect.stringContaining('A part of it is missing')]);
  });

  test('takes in what a release that was rolled back has stored beside it', async () => {
    const { storage } = await fill(createStorage(), 500);
    storage.values[`${KEY}.v1`] = (await storageWith('a')).values[KEY];
    expect(await itemsIn(storage)).toHaveLength(501);
    expect(usedKeys(storage)).not.toContain(`${KEY}.v1`);
    expect(await itemsIn(storage)).toHaveLength(501);
  });

  test.each([740, 1150])(
    'of %i items from the first release opens and changes, within 5 MB',
    async (count) => {
      const values = { [KEY]: asOneValue(count) };
      const storage = {
        getItem: (key) => values[key],
        setItem(key, value) {
          if (Object.values({ ...values, [key]: value }).join('').length > 5 * MB)
            throw new Error('Over quota');
          values[key] = value;
        },
      };
      const { inbox, errors, add } = open(storage, { limit: 2000 });
      add('a');
      await inbox.flush();
      expect(errors).toEqual([]);
      expect((await itemsIn(storage)).map(({ id }) => id)).toEqual(['a', ...idsOf(count)]);
    },
  );
});

test('the sample of format version 2 opens whole, and is not rewritten', async () => {
  const storage = createStorage(
    JSON.parse(readFileSync(new URL('samples/version-2.json', import.meta.url), 'utf8')),
  );
  expect(await reopen(storage)).toEqual(['Your order has shipped*', 'Welcome']);
  expect(storage.writes).toEqual([]);
});

test('an inbox that cannot be read works again, empty, after clear()', async () => {
  const { inbox, storage, titles, add } = open(android({ [KEY]: asOneValue(600) }));
  add('a');
  await expect(inbox.flush()).rejects.toThrow('Row too big');
  inbox.clear();
  add('b');
  await inbox.flush();
  expect([inbox.getState().ready, titles(), await reopen(storage)]).toEqual([true, ['b*'], ['b*']]);
});

describe('in a full storage', () => {
  async function openFull() {
    const opened = open(await storageWith('abcdef'));
    for (const id of 'bce') opened.inbox.markRead(id);
    await opened.inbox.flush();
    opened.storage.room = opened.storage.values[KEY].length + 30;
    return opened;
  }

  test('the oldest read items give way, and onError hears of it', async () => {
    const { inbox, storage, errors, titles, add } = await openFull();
    add('g');
    await inbox.flush();
    expect(titles()).toEqual(['g*', 'f*', 'e', 'd*', 'c', 'a*']);
    expect(await reopen(storage)).toEqual(titles());
    expect(errors).toEqual([expect.stringContaining('full')]);
  });

  test.each([
    ['that would not make room', (storage) => (storage.room = 10)],
    [
      'it was full only for a moment',
      (storage, once = [true]) =>
        Object.assign(storage, { room: Infinity, failure: { write: () => once.pop() } }),
    ],
  ])('none gives way if %s', async (_, arrange) => {
    const { inbox, storage, titles, add } = await openFull();
    arrange(storage);
    add('g');
    await inbox.close().catch(() => {});
    expect(titles()).toHaveLength(7);
    expect(await reopen(storage)).toEqual(expect.arrayContaining(['b', 'c', 'e']));
  });
});
