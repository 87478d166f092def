import { expect, jest, test } from '@jest/globals';
import AsyncStorage from '@react-native-async-storage/async-storage';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { Inbox, InboxBadge } from 'react-native-melba/inbox';
import { createInbox } from 'react-native-melba/notify';
import { run, wait } from './support/phone';

jest.mock('@react-native-async-storage/async-storage', () =>
  require('@react-native-async-storage/async-storage/jest'),
);

async function filled(key, count) {
  const inbox = createInbox({ storage: AsyncStorage, key });
  for (let index = 1; index <= count; index++) inbox.add({ title: `Item ${index}` });
  await inbox.flush();
  return inbox;
}

test('what was stored in AsyncStorage is listed, read and removed in a later run', async () => {
  await filled('later', 2);
  const inbox = createInbox({ storage: AsyncStorage, key: 'later' });
  const onItemPress = jest.fn();
  await render(<Inbox inbox={inbox} onItemPress={onItemPress} />);
  await run(inbox.flush);
  await fireEvent.press(screen.getByRole('button', { name: 'Unread. Item 2. Just now' }));
  await fireEvent.press(screen.getByRole('button', { name: 'Remove Item 1' }));
  await run(inbox.flush);

  expect(onItemPress.mock.calls).toMatchObject([[{ title: 'Item 2' }]]);
  const { items } = JSON.parse(await AsyncStorage.getItem('later'));
  expect(items).toMatchObject([{ title: 'Item 2', read: true }]);
  await wait(150_000);
  expect(screen.getByRole('button', { name: 'Item 2. 2 min ago' })).toBeOnTheScreen();
});

test('a long list draws only its first items, and the badge stops at 99', async () => {
  const inbox = await filled('long', 500);
  await render(
    <>
      <Inbox inbox={inbox} />
      <InboxBadge inbox={inbox} />
    </>,
  );
  expect(screen.getAllByText(/^Item/)).toHaveLength(10);
  expect(screen.getByLabelText('500 unread')).toHaveTextContent('99+');
});
