import { createInbox } from '../../../src/entries/notify';

export const KEY = 'melba.inbox';

/** A storage that can be slow or fail. Several inboxes on one are several tabs. */
export function createStorage(initial = {}) {
  const storage = {
    values: { ...initial },
    writes: [],
    failure: {},
    /** How many characters it holds in all, and the most bytes of one value that it can read. */
    room: Infinity,
    readsUpTo: Infinity,
    delay: () => undefined,
    async getItem(key) {
      const value = storage.values[key] ?? null;
      await storage.delay();
      if (storage.failure.read) throw storage.failure.read;
      if (value && Buffer.byteLength(value) > storage.readsUpTo)
        throw new Error('Row too big to fit');
      return value;
    },
    async setItem(key, value) {
      await storage.delay();
      if (storage.failure.write?.(key)) throw new Error('The disk is full');
      const size = Object.values({ ...storage.values, [key]: value }).reduce(
        (all, { length }) => all + length,
        0,
      );
      if (size > storage.room && value) throw new DOMException('No more', 'QuotaExceededError');
      storage.values[key] = value;
      storage.writes.push(key);
    },
  };
  return storage;
}

export function open(storage = createStorage(), options = {}) {
  const errors = [];
  const inbox = createInbox({
    storage,
    onError: (error) => errors.push(error.message),
    ...options,
  });
  const titles = () => inbox.getState().items.map(({ title, read }) => title + (read ? '' : '*'));
  const add = (ids) => [...ids].forEach((id) => inbox.add({ id, title: id }));
  return { inbox, storage, errors, titles, add };
}

/** What a later run of the app finds, newest first, with a star for unread. */
export async function reopen(storage) {
  const later = open(storage);
  await later.inbox.flush();
  return later.titles();
}

export async function storageWith(ids) {
  const { inbox, storage, add } = open();
  add(ids);
  await inbox.flush();
  storage.writes.length = 0;
  return storage;
}
