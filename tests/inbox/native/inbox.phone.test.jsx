import AsyncStorage from '@react-native-async-storage/async-storage/jest';
import { Inbox, InboxBadge } from 'react-native-melba/inbox';
import { createInbox } from 'react-native-melba/notify';
import { expect, test, vi } from 'vitest';
import {
  allViews,
  button,
  isInSight,
  nameOf,
  pending,
  phone,
  promisesSettle,
  render,
  settle,
  tap,
  textOf,
  texts,
  wait,
} from '#phone';

async function flush(inbox) {
  const onFlushed = vi.fn();
  inbox.flush().then(onFlushed);
  await promisesSettle();
  expect(onFlushed).toHaveBeenCalled();
}

async function filled(key, count) {
  const inbox = createInbox({ storage: AsyncStorage, key });
  for (let index = 1; index <= count; index++) inbox.add({ title: `Item ${index}` });
  await flush(inbox);
  return inbox;
}

test('what was stored in AsyncStorage is listed, read and removed in a later run', async () => {
  await filled('later', 2);
  const inbox = createInbox({ storage: AsyncStorage, key: 'later' });
  const onItemPress = vi.fn();
  render(<Inbox inbox={inbox} onItemPress={onItemPress} />);
  await flush(inbox);
  settle();
  tap(button('Unread. Item 2. Just now'));
  tap(button('Remove Item 1'));
  await flush(inbox);

  expect(onItemPress.mock.calls).toMatchObject([[{ title: 'Item 2' }]]);
  const { items } = JSON.parse(await AsyncStorage.getItem('later'));
  expect(items).toMatchObject([{ title: 'Item 2', read: true }]);
  wait(150_000);
  expect(isInSight(button('Item 2. 2 min ago'))).toBe(true);
});

test('a long list draws only its first items, and the badge stops at 99', async () => {
  const inbox = await filled('long', 500);
  render(
    <>
      <Inbox inbox={inbox} />
      <InboxBadge inbox={inbox} />
    </>,
  );
  const titles = texts()
    .filter((text) => text.startsWith('Item'))
    .map((text) => text.trim());
  // Ten at first, and ten more once the list knows its height.
  expect(titles).toEqual(Array.from({ length: 20 }, (_, index) => `Item ${500 - index}`));
  expect(allViews((view) => nameOf(view) === '500 unread').map(textOf)).toEqual(['99+']);
});

const refreshControls = () =>
  allViews(({ type }) => /PullToRefresh|SwipeRefresh|RefreshControl/.test(type));

test('with a remote, and only then, a pull refreshes the list', async () => {
  render(<Inbox inbox={await filled('plain', 1)} />);
  expect(refreshControls()).toEqual([]);

  let answer = pending();
  answer.resolve([]);
  const remote = { load: () => answer.promise, store() {} };
  const inbox = createInbox({ storage: AsyncStorage, key: 'pulled', remote });
  render(<Inbox key="remote" inbox={inbox} />);
  for (let turn = 0; turn < 3; turn++) await flush(inbox);
  const [control] = refreshControls();
  expect(control.props.refreshing).toBe(false);

  answer = pending();
  phone().fabric.send(control, 'topRefresh');
  await flush(inbox);
  expect(control.props.refreshing).toBe(true);
  answer.resolve([{ id: 1, title: 'Shipped' }]);
  for (let turn = 0; turn < 3; turn++) await flush(inbox);
  settle();
  expect([isInSight('Shipped'), control.props.refreshing]).toEqual([true, false]);
});
