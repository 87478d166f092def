// Cases written from the inbox's rules alone, with their own models of services and storages.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createInbox } from '../../../src/entries/notify';

type Inbox = ReturnType<typeof createInbox>;
type Options = NonNullable<Parameters<typeof createInbox<string>>[0]>;
type Changes = Parameters<NonNullable<Options['remote']>['store']>[0];
type Row = { id: string; title: string; createdAt: number; read: boolean };

const T0 = 1_797_840_000_000;
const MINUTE = 60_000;
const wait = (ms = 200) => vi.advanceTimersByTimeAsync(ms);
const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));
const http = (status: number) => Object.assign(new Error(`HTTP ${status}`), { status });
const ids = (inbox: Inbox) => inbox.getState().items.map(({ id }) => id);
const itemOf = (inbox: Inbox, id: string) => inbox.getState().items.find((each) => each.id === id);

/** A feed with keyset cursors, its own unread count, and batch calls. Each call takes 20 ms. */
class Service {
  rows: Row[] = [];
  calls: Changes[] = [];
  gate: (changes: Changes, signal: AbortSignal) => unknown = () => {};
  private made = 0;

  constructor(
    count: number,
    private pageSize = 10,
  ) {
    this.create(count);
  }

  /** Returns a copy of the newest, as a push would carry it. */
  create(count = 1): Row {
    for (let left = count; left > 0; left--) {
      const n = ++this.made;
      this.rows.unshift({ id: `n${n}`, title: `Item ${n}`, createdAt: T0 + n * 1000, read: false });
    }
    return { ...this.rows[0]! };
  }

  row = (id: string) => this.rows.find((row) => row.id === id)!;
  unread = () => this.rows.filter(({ read }) => !read).length;
  newest = (count: number) => this.rows.slice(0, count).map(({ id }) => id);
  drop = (id: unknown) => void (this.rows = this.rows.filter((row) => row.id !== id));

  apply({ read, unread, removed, readAll = -Infinity }: Changes) {
    for (const row of this.rows) {
      if (read.includes(row.id) || row.createdAt <= readAll) row.read = true;
      if (unread.includes(row.id)) row.read = false;
    }
    removed.forEach(this.drop);
  }

  remote: NonNullable<Options['remote']> = {
    load: async ({ cursor }) => {
      const rest = this.rows.filter(({ createdAt }) => !cursor || createdAt < Number(cursor));
      const items = rest.slice(0, this.pageSize).map((row) => ({ ...row }));
      const next = rest.length > items.length ? String(items[items.length - 1]!.createdAt) : null;
      const page = { items, next, unread: this.unread() };
      await sleep(20);
      return page;
    },
    store: async (changes, { signal }) => {
      this.calls.push(changes);
      await sleep(20);
      await this.gate(changes, signal);
      this.apply(changes);
    },
  };
}

const offline = () => Promise.reject(new TypeError('Network request failed'));

/** Each `view()` is another tab's or another run's handle on the same data. */
class Disk {
  data = new Map<string, string>();
  quota = Infinity;
  isLocked = false;

  used = () => [...this.data.values()].reduce((sum, text) => sum + text.length, 0);

  view = () => ({
    getItem: async (key: string) => {
      if (this.isLocked) throw new Error('database is locked');
      return this.data.get(key) ?? null;
    },
    setItem: async (key: string, text: string) => {
      const after = this.used() - (this.data.get(key)?.length ?? 0) + text.length;
      if (this.isLocked || after > this.quota) throw new Error('Failed to set value');
      this.data.set(key, text);
    },
    removeItem: async (key: string) => void this.data.delete(key),
  });
}

let errors: Error[];

async function open(service?: Service, disk = new Disk(), options: Options = {}) {
  const onError = (error: Error) => void errors.push(error);
  const inbox = createInbox({ storage: disk.view(), remote: service?.remote, onError, ...options });
  await wait(500);
  return inbox;
}

async function finish(promise: Promise<unknown>) {
  await Promise.all([promise, wait(1000)]);
}

beforeEach(() => {
  vi.useFakeTimers({ now: T0 + 24 * 60 * MINUTE });
  errors = [];
});

afterEach(() => {
  vi.clearAllTimers();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('pages', () => {
  it('keeps the scrolled pages with no hole when the service adds and drops items', async () => {
    const service = new Service(60);
    const inbox = await open(service);
    await finish(inbox.loadMore());
    await finish(inbox.loadMore());
    service.create(23);
    ['n31', 'n45', 'n60'].forEach(service.drop);
    await finish(inbox.refresh());
    expect(ids(inbox)).toContain('n32');
    expect(ids(inbox)).toEqual(service.newest(ids(inbox).length));
    for (let page = 0; page < 5; page++) await finish(inbox.loadMore());
    expect(ids(inbox)).toEqual(service.newest(80));
    expect(inbox.getState()).toMatchObject({ hasMore: false, unread: 80 });
  });

  it('stops at the limit, and pages on after pushes and removals', async () => {
    const service = new Service(60);
    const inbox = await open(service, new Disk(), { limit: 25 });
    for (let page = 0; page < 3; page++) await finish(inbox.loadMore());
    inbox.receive(service.create());
    await wait();
    expect(inbox.getState()).toMatchObject({ hasMore: false, unread: 61 });
    ['n60', 'n59', 'n58'].forEach(inbox.remove);
    await wait();
    await finish(inbox.loadMore());
    expect(ids(inbox)).toEqual(service.newest(25));
    expect(inbox.getState().unread).toBe(58);
  });

  it('sends the mark of a push that is pressed at the first start, with its item on page 2', async () => {
    const service = new Service(30);
    const inbox = createInbox({ storage: new Disk().view(), remote: service.remote });
    inbox.markRead('n15');
    await wait(5 * MINUTE);
    await finish(inbox.refresh());
    expect([service.row('n15').read, inbox.getState().unread]).toEqual([true, 29]);
  });
});

describe('the unread count', () => {
  it('is corrected by unsent changes through a restart, a page and a refresh', async () => {
    const service = new Service(45);
    const disk = new Disk();
    service.row('n43').read = true;
    service.gate = offline;
    const first = await open(service, disk);
    first.markRead('n45');
    first.remove('n44');
    first.markUnread('n43');
    first.markRead('n36');
    await finish(first.close());
    const inbox = await open(service, disk);
    expect(inbox.getState().unread).toBe(42);
    await finish(inbox.loadMore());
    expect(inbox.getState().unread).toBe(42);
    service.gate = () => {};
    await finish(inbox.refresh());
    await wait(2 * MINUTE);
    expect([inbox.getState().unread, service.unread()]).toEqual([42, 42]);
  });

  it('follows the service when a page loads while one change is stuck', async () => {
    const service = new Service(45);
    service.gate = () => Promise.reject(http(500));
    const inbox = await open(service);
    inbox.markRead('n45');
    await wait(MINUTE);
    // Another device reads the 20 oldest.
    for (const row of service.rows.slice(25)) row.read = true;
    await finish(inbox.loadMore());
    expect(inbox.getState().unread).toBe(service.unread() - 1);
  });

  it('counts all that came after an offline markAllRead(), at the next start', async () => {
    const service = new Service(30);
    const disk = new Disk();
    service.gate = offline;
    const first = await open(service, disk);
    first.markAllRead();
    await finish(first.close());
    service.create(80);
    service.gate = () => {};
    const inbox = await open(service, disk);
    await wait(5 * MINUTE);
    expect(service.unread()).toBe(80);
    expect(inbox.getState().unread).toBe(80);
  });
});

describe('readAll', () => {
  it('leaves a later item unread when the newest held one is a late push with no date', async () => {
    const service = new Service(30);
    const inbox = await open(service);
    const { id, title } = service.create();
    const unseen = service.create();
    inbox.receive({ id, title });
    inbox.markAllRead();
    await wait();
    expect(service.row(id).read).toBe(true);
    expect(service.row(unseen.id).read).toBe(false);
  });

  it('covers an older push that arrives while it is unsent', async () => {
    const service = new Service(30);
    const inbox = await open(service);
    const late = service.create();
    inbox.receive(service.create());
    service.gate = offline;
    inbox.markAllRead();
    await wait();
    inbox.receive(late);
    service.gate = () => {};
    await wait(5 * MINUTE);
    expect(service.unread()).toBe(0);
    expect(inbox.getState().unread).toBe(0);
  });

  it('does not block a later markUnread() while the bulk call keeps failing', async () => {
    const service = new Service(30);
    service.row('n28').read = true;
    service.gate = ({ readAll }) => readAll !== undefined && Promise.reject(http(504));
    const inbox = await open(service);
    inbox.markAllRead();
    await wait(MINUTE);
    inbox.markUnread('n28');
    await wait(60 * MINUTE);
    expect(service.row('n30').read).toBe(true);
    expect(service.row('n28').read).toBe(false);
    service.gate = () => {};
    await wait(5 * MINUTE);
    expect(service.rows.filter(({ read }) => !read).map(({ id }) => id)).toEqual(['n28']);
  });
});

describe('pushes', () => {
  it('ignores a repeat whose text is shorter than that of the listed item', async () => {
    const service = new Service(5);
    const inbox = await open(service);
    const { id, createdAt } = service.create();
    service.row(id).title = 'Ann commented on "Plan for the third quarter"';
    const push = { id, createdAt, title: 'Ann commented' };
    inbox.receive(push);
    await finish(inbox.refresh());
    inbox.markRead(id);
    await wait();
    const before = itemOf(inbox, id);
    inbox.receive(push);
    await wait();
    expect(itemOf(inbox, id)).toEqual(before);
  });

  it('takes new activity on a read thread, which keeps its title and has a later date', async () => {
    const service = new Service(5);
    const inbox = await open(service);
    inbox.markRead('n2');
    await wait(MINUTE);
    const thread = { ...service.row('n2'), createdAt: Date.now(), read: false };
    service.drop('n2');
    service.rows.unshift(thread);
    inbox.receive({ ...thread });
    await wait();
    expect(inbox.getState().items[0]).toMatchObject({ id: 'n2', read: false });
  });
});

describe('batches', () => {
  it('gets through one request a second, a rate limit and unknown ids', async () => {
    const service = new Service(50, 50);
    const inbox = await open(service);
    ['n7', 'n23', 'n41'].forEach(service.drop);
    let times: number[] = [];
    service.gate = async ({ read }, signal) => {
      for (const id of read) {
        await sleep(1000);
        signal.throwIfAborted();
        times = times.filter((time) => time > Date.now() - MINUTE);
        if (times.length >= 15) throw http(403);
        times.push(Date.now());
        if (!service.row(id as string)) throw http(404);
        service.row(id as string).read = true;
      }
    };
    ids(inbox).forEach(inbox.markRead);
    await wait(30 * MINUTE);
    expect([service.unread(), inbox.getState().unread]).toEqual([0, 0]);
    expect(errors.filter(({ message }) => /dropped/.test(message))).toHaveLength(3);
    const calls = service.calls.length;
    await wait(10 * MINUTE);
    expect(service.calls).toHaveLength(calls);
  });

  it('costs a request a minute in an outage with a busy user, and then grows again', async () => {
    const service = new Service(200, 200);
    service.gate = () => Promise.reject(http(503));
    const inbox = await open(service);
    for (const id of ids(inbox).slice(0, 180)) {
      inbox.markRead(id);
      await wait(20_000);
    }
    const during = service.calls.length;
    expect(during).toBeLessThan(70);
    service.gate = () => {};
    await wait(2 * MINUTE);
    expect(service.unread()).toBe(20);
    expect(service.calls.length - during).toBeLessThan(15);
  });
});

describe('close()', () => {
  it('aborts between two requests, and leaves the rest for that user’s next inbox', async () => {
    const service = new Service(5);
    const disk = new Disk();
    const tokens: string[] = [];
    let token = 'ann';
    service.gate = async ({ read }, signal) => {
      for (let left = read.length; left > 0; left--) {
        signal.throwIfAborted();
        tokens.push(token);
        await sleep(1000);
      }
    };
    const inbox = await open(service, disk);
    ids(inbox).forEach(inbox.markRead);
    await wait(1500);
    void inbox.close().then(() => (token = 'bob'));
    await wait(2 * MINUTE);
    expect([token, tokens, errors]).toEqual(['bob', ['ann', 'ann'], []]);
    expect(vi.getTimerCount()).toBe(0);
    await open(service, disk);
    await wait(MINUTE);
    expect(service.unread()).toBe(0);
  });

  it('reports a change that is refused while it waits', async () => {
    const service = new Service(5);
    const disk = new Disk();
    service.gate = () => sleep(500).then(() => Promise.reject(http(422)));
    const inbox = await open(service, disk);
    inbox.add({ id: 'own', title: 'Export ready' });
    await wait(100);
    await finish(inbox.close());
    // Either this inbox reports it, or the next one sends it again and does.
    await open(service, disk);
    await wait(MINUTE);
    expect(errors).toHaveLength(1);
  });
});

describe('two tabs', () => {
  it('share pages, one push and one queue, which the tab that stays sends once', async () => {
    const tails = new Map<string, Promise<unknown>>();
    function request(name: string, work: () => unknown) {
      const turn = (tails.get(name) ?? Promise.resolve()).then(work);
      tails.set(
        name,
        turn.catch(() => {}),
      );
      return turn;
    }
    vi.stubGlobal('navigator', { userAgent: 'Chrome', locks: { request } });
    const service = new Service(45);
    const disk = new Disk();
    const one = await open(service, disk);
    const two = await open(service, disk);
    await finish(Promise.all([one.loadMore(), two.loadMore()]));
    service.gate = offline;
    const push = service.create();
    one.receive(push);
    one.markRead(push.id);
    two.receive(push);
    two.remove('n30');
    await finish(Promise.all([one.flush(), two.flush()]));
    await finish(one.close());
    service.gate = () => {};
    service.calls = [];
    await wait(2 * MINUTE);
    await finish(two.loadMore());
    expect(service.calls.flatMap((call) => [...call.read, ...call.removed]).sort()).toEqual([
      'n30',
      'n46',
    ]);
    expect(ids(two)).toEqual(service.newest(ids(two).length));
    expect([two.getState().unread, service.unread()]).toEqual([44, 44]);
  });

  it('do not lose the newer list of one to the slow, older list of the other', async () => {
    const service = new Service(5);
    const disk = new Disk();
    const load: typeof service.remote.load = async (request) => {
      const page = await service.remote.load(request);
      await sleep(5000);
      return page;
    };
    await open(service, disk, { remote: { ...service.remote, load } });
    service.create();
    service.drop('n2');
    const fast = await open(service, disk);
    expect(ids(fast)).toEqual(service.newest(5));
    await wait(10_000);
    await fast.flush();
    expect(ids(fast)).toEqual(service.newest(5));
  });
});

describe('storage faults', () => {
  it('loses neither old nor new unsent changes to a locked start and then a full disk', async () => {
    const service = new Service(10);
    const disk = new Disk();
    service.gate = offline;
    const first = await open(service, disk);
    first.remove('n9');
    first.add({ id: 'own', title: 'Export ready' });
    await finish(first.close());
    disk.isLocked = true;
    const second = await open(service, disk);
    second.markRead('n8');
    await expect(second.flush()).rejects.toThrow();
    disk.isLocked = false;
    disk.quota = disk.used();
    await expect(second.flush()).rejects.toThrow();
    disk.quota = Infinity;
    await wait(2 * MINUTE);
    await finish(second.close());
    service.gate = () => {};
    service.calls = [];
    const inbox = await open(service, disk);
    expect(service.calls).toMatchObject([
      { read: ['n8'], removed: ['n9'], written: [{ id: 'own' }] },
    ]);
    expect(ids(inbox)).toEqual(['own', ...service.newest(9)]);
  });

  it('still lets the service drop its items after the stored text lost its last bytes', async () => {
    const service = new Service(5);
    const disk = new Disk();
    await finish((await open(service, disk)).close());
    disk.data.set('melba.inbox', disk.data.get('melba.inbox')!.slice(0, -5));
    const inbox = await open(service, disk);
    expect(ids(inbox)).toEqual(service.newest(5));
    service.drop('n3');
    await finish(inbox.refresh());
    expect(ids(inbox)).toEqual(service.newest(4));
  });
});

describe('earlier releases', () => {
  // Both texts were written by the releases themselves.
  const FROM_F85FDB7 =
    '{"version":1,"items":[{"id":"own","type":"default","title":"Export ready","read":false,"createdAt":1797850004000,"stamps":[1797850004000,1797850004000,1797850004000]},{"id":"n4","type":"default","title":"Item 4","read":true,"createdAt":1797840004000,"stamps":[1797840004000,1797850000000,1797850001000]},{"id":"n2","type":"default","title":"Item 2","read":false,"createdAt":1797840002000,"stamps":[1797840002000,1797850000002,1797850000002]},{"id":"n1","type":"default","title":"Item 1","read":false,"createdAt":1797840001000,"stamps":[1797840001000,1797850000003,1797850003000]}],"removed":[["n3",1797850002000]],"remote":[["own",1797850004001,0,false],["n3",1797850002001,0,true],["n4",1797850001001,0,true],["n2",0,0,true],["n1",1797850003001,0,true]]}';
  const FROM_4617314 =
    '{"version":1,"items":[{"id":7,"type":"success","title":"Backup done","read":false,"createdAt":1797850005000,"stamps":[1797850005000,1797850005000,1797850005000]},{"id":"a","type":"default","title":"Welcome","data":{"step":1},"read":true,"createdAt":1797850004000,"stamps":[1797850004000,1797850004000,1797850006000]}],"removed":[["c",1797850006001]]}';

  it('open whole, and their unsent changes reach a service that now has pages', async () => {
    const disk = new Disk();
    disk.data.set('melba.inbox', FROM_F85FDB7).set('first', FROM_4617314);
    const service = new Service(4, 2);
    service.row('n1').read = true;
    const inbox = await open(service, disk);
    expect(service.calls).toMatchObject([
      { read: ['n4'], unread: ['n1'], removed: ['n3'], written: [{ id: 'own' }] },
    ]);
    expect(ids(inbox)).toEqual(['own', 'n4', 'n2', 'n1']);
    expect(inbox.getState().unread).toBe(3);

    const oldest = await open(service, disk, { key: 'first' });
    expect(oldest.getState().items.slice(0, 2)).toMatchObject([
      { id: 7, type: 'success', read: false },
      { id: 'a', data: { step: 1 }, read: true },
    ]);
    expect([service.calls.length, errors]).toEqual([1, []]);
  });
});
