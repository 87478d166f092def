import { createServer, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { test as base } from '../../stage';

const NEWEST_MS = Date.UTC(2024, 0, 1);

/** A notification service on loopback, with cursor pages, an unread count and server-sent events. */
async function startService() {
  const listeners = new Set<ServerResponse>();
  const service = {
    url: '',
    items: Array.from({ length: 70 }, (_, index) => ({
      id: `n${index}`,
      title: `Order ${index}`,
      read: false,
      createdAt: NEWEST_MS - index * 1000,
    })),
    pageSize: 30,
    isDown: false,
    /** Loads wait for this. */
    gate: Promise.resolve(),
    /** The cursor of each load. */
    loads: [] as string[],
    /** The body of each `store`. */
    stored: [],
    push(item) {
      service.items.unshift(item);
      for (const listener of listeners) listener.write(`data: ${JSON.stringify(item)}\n\n`);
    },
  };

  function pageAfter(cursor: string) {
    const start = service.items.findIndex(({ id }) => id === cursor) + 1;
    const items = service.items.slice(start, start + service.pageSize);
    const next = items.at(-1) === service.items.at(-1) ? undefined : items.at(-1).id;
    return { items, next, unread: service.items.filter(({ read }) => !read).length };
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, service.url);
    response.setHeader('access-control-allow-origin', '*');
    if (pathname === '/events') {
      listeners.add(response);
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    } else if (request.method === 'POST') {
      const changes = await json(request);
      service.stored.push(changes);
      for (const item of service.items) item.read ||= changes.read.includes(item.id);
      service.items = service.items.filter(({ id }) => !changes.removed.includes(id));
      response.end();
    } else {
      const cursor = searchParams.get('cursor');
      service.loads.push(cursor);
      await service.gate;
      // An answer that is not JSON fails the load with no error in the browser's console.
      response.end(service.isDown ? 'Down for maintenance' : JSON.stringify(pageAfter(cursor)));
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  service.url = `http://127.0.0.1:${server.address().port}`;
  return { service, stop: () => new Promise((done) => server.close(done).closeAllConnections()) };
}

/** Runs in the page. */
export function showInbox({ url, style = { maxHeight: 400 } }) {
  const remote = {
    load: async ({ cursor = 'first', signal } = {}) =>
      (await fetch(`${url}/?cursor=${cursor}`, { signal })).json(),
    store: (changes, { signal }) =>
      fetch(url, { method: 'POST', body: JSON.stringify(changes), signal }),
  };
  window.inbox = melba.createInbox({ remote, onError() {} });
  render(h('main', null, h(melba.InboxBadge, { inbox }), h(melba.Inbox, { inbox, style })));
}

export const test = base.extend({
  // A page that Playwright serves by a route does not count as being on loopback itself.
  permissions: [['local-network-access'], { option: true }],
  service: async ({ stage: _stage }, use) => {
    const { service, stop } = await startService();
    await use(service);
    await stop();
  },
});
