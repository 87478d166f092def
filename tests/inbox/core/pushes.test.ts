import { expect, test } from 'vitest';
import { github, knock, sleep } from './services';
import { pass, start, withFakeTimers } from './start';

withFakeTimers();

test('a push is counted, is not sent back, and goes when the service drops it', async () => {
  const { inbox, server, state, ids } = await start(knock(45, 20));
  const push = server.publish();
  server.find(push.id).read = true;
  expect(inbox.receive(push)).toBe('n46');
  await pass();
  expect([ids()[0], state().unread, server.batches]).toEqual(['n46', 46, []]);
  expect(server.find('n46').read).toBe(true);
  server.drop('n46');
  await inbox.refresh();
  expect([ids()[0], state().unread]).toEqual(['n45', 45]);
});

test.each([
  ['nothing', () => {}],
  ['it was read', ({ inbox }) => inbox.markRead('n3')],
  ['it was removed', ({ inbox }) => inbox.remove('n3')],
  ['the service dropped it', ({ inbox, server }) => (server.drop('n3'), inbox.refresh())],
  [
    'a list brought more of it',
    ({ inbox, server }) => {
      Object.assign(server.find('n3'), { description: 'More', read: true });
      return inbox.refresh();
    },
  ],
])('after %s, a repeat changes nothing, also after a restart', async (_, act) => {
  const first = await start(knock(2));
  const push = first.server.publish();
  first.inbox.receive(push);
  await act(first);
  await pass();
  for (const { inbox, state, storage } of [
    first,
    await start(first.server, { storage: first.storage }),
  ]) {
    const before = state();
    storage.writes.length = 0;
    inbox.receive(push);
    await inbox.flush();
    expect(state()).toBe(before);
    expect(storage.writes).toEqual([]);
  }
});

test('a push with something new updates its item, and one that is read marks it', async () => {
  const { inbox, server, item } = await start(knock(2));
  inbox.markRead('n1');
  await pass();
  inbox.receive({ id: 'n1', title: 'A new comment', createdAt: 9000 });
  inbox.receive({ ...server.find('n2'), read: true });
  expect([item('n1'), item('n2')]).toMatchObject([
    { title: 'A new comment', read: false },
    { read: true },
  ]);
});

test('a list that was asked for before a push does not remove it', async () => {
  const { inbox, server, ids, state } = await start(knock(2));
  server.before = () => sleep(100);
  void inbox.refresh();
  await pass(50);
  inbox.receive(server.publish());
  await pass(100);
  expect([ids(), state().unread]).toEqual([['n3', 'n2', 'n1'], 3]);
});

test.each([
  ['pages', knock, 'remote'],
  ['an array', github, 'remote'],
  ['whole items', github, 'olderRemote'],
])('a pressed push is read when a refresh brings it (%s)', async (_, create, name) => {
  const server = create(2);
  const { inbox, item } = await start({ remote: server[name] });
  inbox.markRead(server.publish().id);
  await pass(5000);
  await inbox.refresh();
  expect(item('n3').read).toBe(true);
  await pass(5000);
  expect(server.find('n3').read).toBe(true);
});

test('a mark for an item in a page that is not loaded is sent', async () => {
  const { inbox, server } = await start(knock(45, 20));
  inbox.markRead('n1');
  await pass();
  expect(server.find('n1').read).toBe(true);
});
