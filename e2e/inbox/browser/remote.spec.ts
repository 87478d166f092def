import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, setUp, test } from '../../stage';

/** A real service on loopback, which keeps its items and its port while it is stopped. */
function createService() {
  const items = new Map(
    ['a', 'b'].map((id, createdAt) => [id, { id, title: `Order ${id}`, read: false, createdAt }]),
  );
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      const { changed, removed } = await json(request);
      for (const item of changed) items.set(item.id, item);
      for (const id of removed) items.delete(id);
    }
    response.writeHead(200, { 'access-control-allow-origin': '*' });
    response.end(JSON.stringify([...items.values()]));
  });
  let port = 0;
  return {
    items,
    url: () => `http://127.0.0.1:${port}`,
    async start() {
      await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
      port = server.address().port;
    },
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

// A page that Playwright serves by a route does not count as being on loopback itself.
test.use({ permissions: ['local-network-access'] });

function showInbox(url) {
  const remote = {
    load: async () => (await fetch(url)).json(),
    store: (changes) => fetch(url, { method: 'POST', body: JSON.stringify(changes) }),
  };
  window.inbox = melba.createInbox({ remote, onError: ({ message }) => log.push(message) });
  mount({ children: h(melba.Inbox, { inbox }) });
}

test('an inbox works while its service is down, outlasts a reload, and catches up', async ({
  page,
  stage,
  errors,
}) => {
  const service = createService();
  const orders = page.getByText(/^Order/);
  await service.start();
  try {
    await page.evaluate(showInbox, service.url());
    await expect(orders).toHaveText(['Order b', 'Order a']);

    await service.stop();
    await page.getByText('Order a').click();
    await stage.button('Remove Order b').click();
    await expect.poll(stage.log).toContain('Failed to fetch');
    await page.evaluate(() => inbox.flush());
    await page.reload();
    await setUp(page);
    await page.evaluate(showInbox, service.url());
    await expect(orders).toHaveText(['Order a']);
    await expect.poll(stage.log).toContain('Failed to fetch');

    service.items.set('c', { id: 'c', title: 'Order c', read: false, createdAt: 9 });
    await service.start();
    const summary = () => [...service.items.values()].map(({ id, read }) => `${id} ${read}`);
    await expect.poll(summary, { timeout: 20_000 }).toEqual(['a true', 'c false']);
    await page.evaluate(() => inbox.refresh());
    await expect(orders).toHaveText(['Order c', 'Order a']);
    expect(errors.splice(0).filter((error) => !/ERR_CONNECTION/.test(error))).toEqual([]);
  } finally {
    await service.stop();
  }
});
