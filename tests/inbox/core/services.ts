// Models of three real notification services, each with the `remote` that an app would write for it.

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const httpError = (status) => Object.assign(new Error(`HTTP ${status}`), { status });

/** Items n1 to n<count>, newest first. */
export const feedOf = (count, from = 1) =>
  Array.from({ length: count }, (_, index) => from + count - 1 - index).map((number) => ({
    id: `n${number}`,
    title: `n${number}`,
    read: false,
    createdAt: number * 1000,
  }));

function createServer(count) {
  const server = {
    items: feedOf(count),
    published: count,
    requests: 0,
    batches: [],
    cursors: [],
    /** Runs before each request, to delay it or to make it fail. */
    before: () => undefined,
    find: (id) => server.items.find((item) => item.id === id),
    drop: (id) => void (server.items = server.items.filter((item) => item.id !== id)),
    unreadCount: () => server.items.filter(({ read }) => !read).length,
    publish(count = 1) {
      const items = feedOf(count, server.published + 1);
      server.published += count;
      server.items.unshift(...items);
      return { ...items[0] };
    },
    async request(name, detail) {
      server.requests += 1;
      await server.before(name, detail);
    },
  };
  return server;
}

/** Cursor pages, its own unread count, and one call for each status. An unknown id fails the call. */
export function knock(count, pageSize = 50) {
  const server = createServer(count);

  async function setStatus(ids, apply) {
    if (ids.length === 0) return;
    await server.request('store', ids);
    if (!ids.every(server.find)) throw httpError(404);
    ids.forEach(apply);
  }

  server.remote = {
    async load({ cursor }) {
      server.cursors.push(cursor);
      const older = server.items.filter(({ createdAt }) => createdAt < Number(cursor ?? Infinity));
      const items = structuredClone(older.slice(0, pageSize));
      const next = older.length > pageSize ? String(items.at(-1).createdAt) : null;
      const unread = server.unreadCount();
      await server.request('load', cursor);
      return { items, next, unread };
    },
    async store(changes) {
      server.batches.push(changes);
      await setStatus(changes.read, (id) => (server.find(id).read = true));
      await setStatus(changes.unread, (id) => (server.find(id).read = false));
      await setStatus(changes.removed, server.drop);
      if (changes.readAll === undefined) return;
      await server.request('store', []);
      for (const item of server.items) item.read ||= item.createdAt <= changes.readAll;
    },
  };
  return server;
}

/** One request for each thread, a second apart; 404 for an unknown id; no way to mark unread. */
export function github(count) {
  const server = createServer(count);

  async function patch(id, signal, apply) {
    await sleep(1000);
    signal?.throwIfAborted();
    await server.request('store', [id]);
    if (!server.find(id)) throw httpError(404);
    apply(id);
  }

  const markRead = (id) => (server.find(id).read = true);
  const load = async () => structuredClone(server.items);
  server.remote = {
    load,
    async store({ read, unread, removed }, { signal }) {
      if (unread.length > 0) throw httpError(422);
      for (const id of read) await patch(id, signal, markRead);
      for (const id of removed) await patch(id, signal, server.drop);
    },
  };
  /** As it was written for an earlier release: whole items, and no signal. */
  server.olderRemote = {
    load,
    async store({ changed, removed }) {
      for (const { id, read } of changed) await patch(id, undefined, read ? markRead : () => {});
      for (const id of removed) await patch(id, undefined, server.drop);
    },
  };
  return server;
}

/** The newest 80, with no read state; 404 for a second dismissal. */
export function mastodon(count) {
  const server = createServer(count);
  server.remote = {
    load: async () => server.items.slice(0, 80).map(({ read, ...item }) => item),
    async store({ removed }) {
      for (const id of removed) {
        await server.request('store', [id]);
        if (!server.find(id)) throw httpError(404);
        server.drop(id);
      }
    },
  };
  return server;
}
