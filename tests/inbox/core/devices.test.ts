// Two devices, each with its own storage, on a service with pages, pushes and refusals.
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { httpError, knock, sleep } from './services';
import { idsOf, MINUTE, pass, withFakeTimers } from './start';
import { createStorage, open } from './storage';

withFakeTimers();

const CALLS = ['markRead', 'markRead', 'markUnread', 'remove', 'markAllRead', 'add'];
const EVENTS = ['refresh', 'loadMore', 'restart', 'publish', 'push', 'repeat', 'drop', 'refuse'];
const NETWORKS = ['offline', 'slow', 'well', 'well'];
const step = fc.record({
  device: fc.nat(1),
  verb: fc.constantFrom(...CALLS, ...CALLS, ...EVENTS, ...EVENTS, ...NETWORKS),
  pick: fc.nat(40),
  ms: fc.constantFrom(0, 0, 1, 40, 1500, 11_000),
});

async function run(steps) {
  const server = knock(14, 4);
  const refused = new Set();
  let network = () => {};
  server.before = async (name, ids) => {
    await network(name);
    if (name === 'store' && ids.some((id) => refused.has(id))) throw httpError(422);
  };
  const storages = [createStorage(), createStorage()];
  const start = (storage) => open(storage, { remote: server.remote }).inbox;
  const devices = storages.map(start);
  await pass();

  /** For each of the service's ids, the calls that were made on it. */
  const calls = new Map();
  const note = (id, device, verb) => calls.set(id, [...(calls.get(id) ?? []), { device, verb }]);
  const pushes = [];

  for (const { device, verb, pick, ms } of steps) {
    const inbox = devices[device];
    const held = inbox.getState().items.filter(({ id }) => id !== 'local');
    const item = held[pick % held.length];
    const listed = server.items[pick % server.items.length];
    const act = {
      markRead: () =>
        item?.read === false && (note(item.id, device, verb), inbox.markRead(item.id)),
      markUnread: () => item?.read && (note(item.id, device, verb), inbox.markUnread(item.id)),
      remove: () => item && (note(item.id, device, verb), inbox.remove(item.id)),
      markAllRead() {
        for (const { id } of server.items) note(id, device, verb);
        inbox.markAllRead();
      },
      add: () => inbox.add({ id: 'local', title: `${pick}` }),
      refresh: () => void inbox.refresh(),
      loadMore: () => void inbox.loadMore(),
      async restart() {
        const closed = inbox.close();
        await pass(30_000);
        await closed;
        devices[device] = start(storages[device]);
      },
      publish: () => server.publish(1 + (pick % 6)),
      push() {
        pushes.push(server.publish());
        for (const each of devices) each.receive(pushes.at(-1));
      },
      repeat: () => pushes.length > 0 && inbox.receive(pushes[pick % pushes.length]),
      drop: () => listed && server.drop(listed.id),
      refuse: () => listed && refused.add(listed.id),
      offline: () => (network = () => Promise.reject(new Error('No network'))),
      slow: () => (network = (name) => sleep(name === 'load' ? pick * 50 : 2000 - pick * 50)),
      well: () => (network = () => {}),
    };
    await act[verb]();
    await pass(ms);
  }

  network = () => {};
  await pass(5 * MINUTE);
  expect(vi.getTimerCount(), 'every queue has drained').toBe(0);
  expect(
    server.batches.flatMap(({ written }) => idsOf(written)).filter((id) => id !== 'local'),
  ).toEqual([]);

  for (const item of server.items) {
    const made = calls.get(item.id) ?? [];
    const { device, verb } = made.at(-1) ?? {};
    // Where both devices changed one item, either may have won.
    if (refused.has(item.id) || made.some((call) => call.device !== device)) continue;
    if (verb !== 'markAllRead') expect(item.read, item.id).toBe(verb === 'markRead');
    expect(
      made.map((call) => call.verb),
      item.id,
    ).not.toContain('remove');
  }

  for (const inbox of devices) {
    await inbox.refresh();
    for (let hasMore = true; hasMore; await inbox.loadMore()) {
      const { items, unread } = inbox.getState();
      const held = items.filter(({ id }) => id !== 'local');
      const local = items.filter(({ id, read }) => id === 'local' && !read);
      expect(held).toMatchObject(server.items.slice(0, held.length));
      expect(unread).toBe(server.unreadCount() + local.length);
      ({ hasMore } = inbox.getState());
      if (!hasMore) expect(held).toHaveLength(server.items.length);
    }
    await inbox.close();
  }
}

test.each([1, 2, 3])(
  'every change arrives, and both devices end as the service is (seed %i)',
  async (seed) => {
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), run), {
      seed,
      numRuns: 150,
    });
  },
  120_000,
);
