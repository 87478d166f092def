import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createService, itemsOf } from './service';
import { createStorage, KEY, open } from './storage';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (ms) => ms && new Promise((resolve) => setTimeout(resolve, ms));

const VERBS = [
  'add',
  'add',
  'add',
  'markRead',
  'markUnread',
  'remove',
  'refresh',
  'restart',
  'publish',
];
const TROUBLES = ['slow', 'full', 'unreadable', 'unwritable', 'offline', 'laggard', 'well', 'well'];
const step = fc.record({
  tab: fc.nat(1),
  verb: fc.constantFrom(...VERBS, ...VERBS, ...TROUBLES),
  pick: fc.nat(20),
  ms: fc.constantFrom(0, 0, 1, 7, 40, 1500, 11_000),
});

/** Two inboxes on one storage and one service. A restart ends the requests that are on their way. */
function createWorld() {
  const storage = createStorage();
  const service = createService(itemsOf('st'));
  const tabs = [0, 1].map(start);

  function start() {
    const tab = { isAlive: true };
    async function store(changes) {
      await service.delay('store');
      if (!tab.isAlive) throw new Error('Gone');
      service.take(changes);
    }
    tab.inbox = open(storage, { remote: { load: service.load, store } }).inbox;
    return tab;
  }

  const troubles = {
    slow: (pick) => (storage.delay = () => sleep(pick)),
    full: () => (storage.room = (storage.values[KEY]?.length ?? 0) + 60),
    unreadable: () => (storage.failure.read = new Error('Locked')),
    unwritable: () => (storage.failure.write = () => true),
    offline: () => (service.isDown = true),
    laggard: (pick) =>
      (service.delay = (name) => sleep(name === 'load' ? pick * 90 : 2000 - pick * 90)),
    well() {
      Object.assign(storage, { delay() {}, room: Infinity, failure: {} });
      Object.assign(service, { delay() {}, isDown: false });
    },
  };

  function restart(index) {
    tabs[index].isAlive = false;
    tabs[index].inbox.close().catch(() => {});
    tabs[index] = start();
  }

  return { storage, service, tabs, troubles, restart };
}

const summaryOf = (items) =>
  [...items].map(({ id, title, read }) => `${id} ${title} ${read}`).sort();

async function run(steps) {
  const { storage, service, tabs, troubles, restart } = createWorld();
  /** For each id, the last change to it and whether a flush has confirmed that. */
  const wanted = new Map();
  const removed = new Set();

  function change({ inbox }, id, read, act) {
    const wish = { read, isConfirmed: false, by: inbox };
    const isContested =
      wanted.has(id) && (wanted.get(id).by !== inbox || wanted.get(id).isContested);
    wanted.set(id, Object.assign(wish, { isContested }));
    if (read === undefined) removed.add(id);
    act();
    inbox.flush().then(
      () => (wish.isConfirmed = true),
      () => {},
    );
  }

  for (const [number, { tab: index, verb, pick, ms }] of steps.entries()) {
    const tab = tabs[index];
    const { items } = tab.inbox.getState();
    const item = items[pick % items.length];
    const id = `n${number}`;
    if (verb in troubles) troubles[verb](pick);
    else if (verb === 'restart') restart(index);
    else if (verb === 'refresh') void tab.inbox.refresh();
    else if (verb === 'publish')
      service.items.set(id, { id, title: id, read: false, createdAt: number });
    else if (verb === 'add') change(tab, id, false, () => tab.inbox.add({ id, title: id }));
    else if (item && item.read !== { markRead: true, markUnread: false }[verb]) {
      change(tab, item.id, { markRead: true, markUnread: false }[verb], () =>
        tab.inbox[verb](item.id),
      );
    }
    await vi.advanceTimersByTimeAsync(ms);
  }

  troubles.well();
  for (const tab of [...tabs, ...tabs, ...tabs]) {
    await vi.advanceTimersByTimeAsync(61_000);
    await tab.inbox.refresh();
  }
  const fresh = open(storage).inbox;
  await fresh.flush();

  const agreed = summaryOf(fresh.getState().items);
  for (const { inbox } of tabs) expect(summaryOf(inbox.getState().items)).toEqual(agreed);
  // A removal can reach the service and never the storage, where an item that was added here stays.
  const isKept = ({ id }) => service.items.has(id) || !removed.has(id);
  expect(summaryOf(service.items.values())).toEqual(
    summaryOf(fresh.getState().items.filter(isKept)),
  );
  for (const [id, { read, isConfirmed, isContested }] of wanted) {
    // Where two inboxes changed one item, either may have won.
    if (!isConfirmed || isContested) continue;
    expect(fresh.getState().items.find((item) => item.id === id)?.read, id).toBe(read);
  }
  for (const { inbox } of tabs) await inbox.close();
  expect(vi.getTimerCount()).toBe(0);
}

test.each([1, 2, 3])(
  'nothing confirmed is lost, and all agree in the end (seed %i)',
  async (seed) => {
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), run), {
      seed,
      numRuns: 150,
    });
  },
  120_000,
);
