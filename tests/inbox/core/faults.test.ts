// Storages that answer wrongly after a failure, give no cause, or have almost no room.
import { describe, expect, test, vi } from 'vitest';
import { sleep } from './services';
import { pass, withFakeTimers } from './start';
import { createStorage, KEY, open, reopen, storageWith } from './storage';

withFakeTimers();

/** AsyncStorage on iOS: it caches a value before it writes it, and forgets a key it cannot read. */
function iosStorage(disk) {
  const cache = new Map();
  const storage = {
    disk,
    readError: 'Failed to read storage file.',
    failsToRead: () => false,
    failsToWrite: () => false,
    async getItem(key) {
      if (!storage.failsToRead(key)) return cache.has(key) ? cache.get(key) : (disk[key] ?? null);
      cache.set(key, null);
      throw new Error(storage.readError);
    },
    async setItem(key, value) {
      cache.set(key, value);
      if (storage.failsToWrite(key)) throw new Error('Failed to write value.');
      disk[key] = value;
    },
  };
  return storage;
}

const once =
  (wanted = KEY, left = 1) =>
  (key) =>
    key === wanted && left-- > 0;
const afterRestart = ({ disk }) => reopen(createStorage(disk));

function fill(inbox, count, read = false) {
  for (let id = 0; id < count; id++) inbox.add({ id, title: 'x'.repeat(4000), read });
}

describe('AsyncStorage on iOS', () => {
  test('a value whose write failed is written again, though the cache has it', async () => {
    const storage = iosStorage({});
    const { inbox, add } = open(storage);
    storage.failsToWrite = once(KEY, 2);
    add('a');
    await expect(inbox.flush()).rejects.toThrow('write');
    await expect(inbox.flush()).rejects.toThrow('write');
    await inbox.flush();
    expect(await afterRestart(storage)).toEqual(['a*']);
  });

  test('nothing gives way to writes that all fail', async () => {
    const storage = iosStorage((await storageWith('abc')).values);
    const { inbox, add } = open(storage);
    storage.failsToWrite = () => true;
    inbox.markAllRead();
    add('d');
    await expect(inbox.flush()).rejects.toThrow('write');
    storage.failsToWrite = () => false;
    await inbox.flush();
    expect(await afterRestart(storage)).toEqual(['d*', 'c', 'b', 'a']);
  });

  test.each(['the first', 'a later'])('null after %s read failed is no wipe', async (which) => {
    const storage = iosStorage((await storageWith('abc')).values);
    await pass(1000);
    const { inbox, add } = open(storage);
    if (which === 'a later') await inbox.flush();
    else storage.readError = 'A read failed';
    storage.failsToRead = once();
    add('d');
    await expect(inbox.flush()).rejects.toThrow('read');
    await inbox.flush();
    expect(await afterRestart(storage)).toEqual(['d*', 'c*', 'b*', 'a*']);
  });

  test('nothing is written while a file that is on disk has never been read', async () => {
    const storage = iosStorage((await storageWith('abc')).values);
    const before = { ...storage.disk };
    storage.failsToRead = once();
    const { inbox, add } = open(storage);
    add('d');
    await pass(5000);
    await expect(inbox.flush()).rejects.toThrow('storage file');
    expect(storage.disk).toEqual(before);
  });

  test('a part that could not be read is not written over', async () => {
    const first = open(iosStorage({}));
    fill(first.inbox, 500);
    await first.inbox.close();
    const storage = iosStorage(first.storage.disk);
    storage.failsToRead = once(`${KEY}.part.a1`);
    open(storage).add('a');
    await pass(5000);
    expect(await afterRestart(storage)).toHaveLength(500);
  });

  test('clear() after a failed read leaves nothing for the next run', async () => {
    const storage = iosStorage((await storageWith('abc')).values);
    storage.failsToRead = once();
    const { inbox, add } = open(storage);
    add('d');
    await pass(5000);
    inbox.clear();
    await inbox.flush();
    expect(await afterRestart(storage)).toEqual([]);
  });
});

describe('a 2.8 MB inbox with 1 MB to spare', () => {
  async function openTight(read) {
    const opened = open(createStorage(), { limit: 1000 });
    fill(opened.inbox, 680, read);
    await opened.inbox.flush();
    opened.storage.room = Object.values(opened.storage.values).join('').length + 1_000_000;
    return opened;
  }

  async function countIn(values) {
    const { inbox, errors } = open(createStorage(values), { limit: 1000 });
    await inbox.flush();
    expect(errors).toEqual([]);
    return inbox.getState().items.length;
  }

  test.each([true, false])('stores a removal and an add (read: %s)', async (read) => {
    const { inbox, storage, errors } = await openTight(read);
    inbox.remove(679);
    inbox.remove(3);
    inbox.add({ title: 'New' });
    await inbox.flush();
    expect([await countIn(storage.values), errors]).toEqual([679, []]);
  });

  test('loses nothing, wherever markAllRead() is killed', async () => {
    const { inbox, storage } = await openTight(false);
    const moments = new Map();
    storage.delay = () => void moments.set(storage.writes.length, { ...storage.values });
    inbox.markAllRead();
    await inbox.flush();
    expect(moments.size).toBeGreaterThan(2);
    for (const values of moments.values()) expect(await countIn(values)).toBe(680);
  });
});

test('read items give way in a full storage whose error gives no cause', async () => {
  const values = {};
  const setItem = (key, text) => {
    if (text.length > 20_000) throw new Error('Failed to set value for key');
    values[key] = text;
  };
  const { inbox, errors } = open({ getItem: (key) => values[key], setItem });
  fill(inbox, 5, true);
  await inbox.flush();
  expect(inbox.getState().items.map(({ id }) => id)).toEqual([4, 3, 2, 1]);
  expect(errors).toEqual([expect.stringContaining('1 of its oldest read items')]);
});

test('flush() rejects if the storage keeps another text than it was given', async () => {
  const { values } = await storageWith('a');
  const { inbox, add } = open({ getItem: (key) => values[key], setItem() {} });
  add('b');
  await expect(inbox.flush()).rejects.toThrow('does not keep');
});

test('a stub that always answers null works as memory', async () => {
  const { inbox, add, titles, errors } = open({ getItem: () => null, setItem() {} });
  for (const id of 'ab') await (add(id), inbox.flush(), pass(60_000));
  expect([titles(), errors]).toEqual([['b*', 'a*'], []]);
});

describe("salvage never takes an item's data for an item", () => {
  const fake = { id: 'fake', type: 'default', title: 'fake', read: false, createdAt: 1 };
  const stamped = { ...fake, stamps: [1, 1, 1] };

  test.each([[fake], [stamped], [{ items: [stamped, stamped], removed: [] }], [[1, stamped]]])(
    'with the data %j, wherever the text is cut or loses a character',
    async (data) => {
      const { inbox, storage } = open();
      for (const id of 'abc') inbox.add({ id, title: id, data });
      await inbox.flush();
      const text = storage.values[KEY];
      for (let at = 1; at < text.length; at++) {
        const cut = await reopen(createStorage({ [KEY]: text.slice(0, at) }));
        const holed = await reopen(
          createStorage({ [KEY]: text.slice(0, at) + text.slice(at + 1) }),
        );
        expect([...cut, ...holed], text.slice(0, at)).not.toContain('fake*');
        if (at > text.indexOf('"items"'))
          expect(holed.length, text.slice(0, at)).toBeGreaterThan(1);
      }
    },
  );
});

test('tabs take turns by Web Locks, and do not wait for one that hangs', async () => {
  let last = Promise.resolve();
  const request = (_, work) => (last = last.then(work));
  vi.stubGlobal('navigator', { locks: { request } });
  const { storage, add } = open();
  void request('', () => sleep(60_000));
  add('a');
  await pass(4000);
  expect(storage.writes).toEqual([]);
  await pass(6000);
  vi.unstubAllGlobals();
  expect(await reopen(storage)).toEqual(['a*']);
});
