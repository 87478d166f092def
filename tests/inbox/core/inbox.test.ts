import { expect, test, vi } from 'vitest';
import { createInbox } from '../../../src/entries/notify';
import { open, reopen } from './storage';

test('an item comes back whole in a later run', async () => {
  const { inbox, storage } = open();
  const message = { title: 'Shipped', description: '“Fri”\n😀', type: 'success', data: { n: [1] } };
  const id = inbox.add(message);
  const expected = [{ ...message, id, read: false, createdAt: expect.any(Number) }];
  expect(inbox.getState()).toEqual({ items: expected, unread: 1, ready: false });
  await inbox.flush();

  const later = open(storage).inbox;
  await later.flush();
  expect(later.getState()).toEqual({ items: expected, unread: 1, ready: true });
});

test('each verb changes the state at once, and the storage after it', async () => {
  const { inbox, storage, titles, add } = open();
  add('abc');
  for (const [act, expected] of [
    [() => inbox.markRead('b'), ['c*', 'b', 'a*']],
    [() => inbox.markAllRead(), ['c', 'b', 'a']],
    [() => inbox.markUnread('a'), ['c', 'b', 'a*']],
    [() => inbox.remove('c'), ['b', 'a*']],
    [() => [inbox.remove('unknown'), inbox.markRead('c')], ['b', 'a*']],
    [() => add('c'), ['c*', 'b', 'a*']],
    [() => inbox.clear(), []],
  ]) {
    act();
    expect(titles()).toEqual(expected);
    await inbox.flush();
    expect(await reopen(storage)).toEqual(expected);
  }
});

test('the same id updates in place, and is unread again only if it says something new', () => {
  const { inbox, titles, add } = open();
  add('ab');
  inbox.markAllRead();
  add('a');
  expect(titles()).toEqual(['b', 'a']);
  inbox.add({ id: 'a', title: 'new' });
  expect(titles()).toEqual(['b', 'new*']);
});

test("the ids 0, '0' and '__proto__' are three items", async () => {
  const { inbox, storage } = open();
  for (const id of [0, '0', '__proto__']) expect(inbox.add({ id, title: typeof id })).toBe(id);
  await inbox.flush();
  expect(await reopen(storage)).toEqual(['string*', 'string*', 'number*']);
});

test('past the limit the oldest read items go first, and then the oldest', async () => {
  const { inbox, storage, titles, add } = open(undefined, { limit: 3 });
  add('abc');
  inbox.markRead('b');
  inbox.markRead('c');
  add('d');
  expect(titles()).toEqual(['d*', 'c', 'a*']);
  add('ef');
  await inbox.flush();
  expect(await reopen(storage)).toEqual(['f*', 'e*', 'd*']);
});

const circular = {};
circular.self = circular;

test.each([
  [{ title: 'a', data: circular }, /JSON.*circular/is],
  [{ title: 'a', data: { total: 1n } }, /"total" is a BigInt/],
  [{ title: 'a', data: { onPress() {} } }, /"onPress" is a Function/],
  [{ title: 'a', data: new Map() }, /"data" is a Map/],
  [{ title: 'a', data: [NaN] }, /NaN/],
  [{ title: 'x'.repeat(66_000) }, /64 kB/],
  [{ title: '€'.repeat(22_000) }, /64 kB/],
  [{ title: { type: 'b' } }, /title is not text/],
  [undefined, /not an object/],
])('bad item %# is refused with its cause, and nothing changes', async (message, cause) => {
  const { inbox, add } = open();
  add('a');
  await inbox.flush();
  const before = inbox.getState();
  expect(() => inbox.add(message)).toThrow(cause);
  await inbox.flush();
  expect(inbox.getState()).toBe(before);
});

test('a thousand adds in one tick make one write and one call to a listener', async () => {
  const { inbox, storage } = open();
  await inbox.flush();
  const seen = new Set();
  inbox.subscribe(() => seen.add(inbox.getState()));
  for (let index = 0; index < 1000; index++) inbox.add({ title: `${index}` });
  await inbox.flush();
  await inbox.flush();
  expect(storage.writes).toHaveLength(1);
  expect(seen.size).toBe(1);
  expect((await reopen(storage)).slice(0, 2)).toEqual(['999*', '998*']);
});

test('an item with a date is placed by it, and one without goes first whatever the clock says', async () => {
  const { inbox, storage, titles, add } = open();
  add('a');
  inbox.add({ title: 'old', createdAt: '2020-01-01T00:00:00Z', read: true });
  inbox.add({ title: 'future', createdAt: new Date('2999-01-01') });
  inbox.add({ title: 'older', createdAt: 1000 });
  await inbox.flush();
  const later = open(storage);
  later.add('b');
  await later.inbox.flush();
  expect(titles()).toEqual(['future*', 'a*', 'old', 'older*']);
  expect(await reopen(storage)).toEqual(['b*', ...titles()]);
  expect(inbox.getState().items[2].createdAt).toBe(Date.UTC(2020, 0, 1));
});

test('a date or a read that is neither has its default, and a warning names it', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { inbox } = open();
  inbox.add({ title: 'a', createdAt: 'soon', read: 'yes' });
  expect(inbox.getState().items).toMatchObject([
    { read: false, createdAt: expect.closeTo(Date.now(), -4) },
  ]);
  expect(warn.mock.calls.join()).toMatch(/"read".*"createdAt"/);
  warn.mockRestore();
});

test.each([
  [{ rule: /a/ }, '"rule" (RegExp)'],
  [{ files: [new Uint8Array(2)] }, '"0" (Uint8Array)'],
  [{ body: Buffer.from('a') }, '"body" (Uint8Array)'],
  [{ at: new Date(NaN) }, '"at" (invalid Date)'],
  [{ later: Promise.resolve() }, '"later" (Promise)'],
  [[undefined], '"0" (undefined)'],
  [
    {
      at: new Date(0),
      order: new (class Order {
        total = 1;
      })(),
      none: undefined,
    },
  ],
])(
  'an item with the data %o is stored, and what JSON cannot keep is named',
  async (data, named) => {
    const { inbox, storage, errors } = open();
    inbox.add({ title: 'a', data });
    await inbox.flush();
    expect(await reopen(storage)).toEqual(['a*']);
    expect(errors).toEqual(named ? [expect.stringContaining(named)] : []);
  },
);

test('with no storage an app works in memory, and is told so once', async () => {
  vi.stubGlobal('window', {});
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const inbox of [createInbox(), createInbox()]) {
    inbox.add({ title: new Error('No network') });
    await inbox.flush();
    expect(inbox.getState().items).toMatchObject([{ title: 'No network' }]);
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no storage')]]);
  vi.unstubAllGlobals();
});
