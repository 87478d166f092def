import { useEffect, useState } from 'react';
import { Text } from 'react-native';
import { Inbox, InboxBadge } from 'react-native-melba/inbox';
import { createInbox, useInbox } from 'react-native-melba/notify';
import { expect, test, vi } from 'vitest';
import {
  allViews,
  boxOf,
  button,
  centreOf,
  countLines,
  givenPhone,
  hasText,
  nameOf,
  phone,
  promisesSettle,
  render,
  settle,
  takeLogs,
  tap,
  texts,
  touch,
  wait,
} from '#phone';
import { createStorage } from './storage';

const DAY_MS = 86_400_000;

/** The first message ends up on top. */
async function inboxOf(...messages) {
  const inbox = createInbox({ storage: createStorage() });
  for (const message of messages.toReversed()) {
    inbox.add(typeof message === 'string' ? { id: message, title: message } : message);
  }
  await promisesSettle();
  return inbox;
}

async function draw(element) {
  render(element);
  await promisesSettle();
  settle();
}

const titlesIn = (inbox) => inbox.getState().items.map(({ title }) => title);
const now = () => phone().runtime.global.Date.now();

function fail() {
  throw new Error('Broken');
}

function FailsInEffect() {
  useEffect(fail, []);
  return <Text>Soon broken</Text>;
}

const Fails = () => fail();

test.each([
  ['throws', fail],
  ['returns a component that throws', () => <Fails />],
  ['returns a component whose effect throws', () => <FailsInEffect />],
  ['returns an object', () => ({ text: 'Hello' })],
])('a row whose `renderItem` %s shows its title, until it is mended', async (_, drawBad) => {
  const inbox = await inboxOf('Good', 'Bad');
  const rich = ({ title }) => <Text>Rich {title}</Text>;
  const renderItem = (item) => (item.title === 'Bad' ? drawBad() : rich(item));
  await draw(<Inbox inbox={inbox} renderItem={renderItem} />);
  expect(['Rich Good', 'Good', 'Bad'].map(hasText)).toEqual([true, false, true]);
  expect(takeLogs()).not.toEqual([]);

  inbox.add({ id: 'Bad', title: 'Mended' });
  await promisesSettle();
  expect(['Rich Mended', 'Mended'].map(hasText)).toEqual([true, false]);
});

test('`renderItem` may use hooks, and return a number or nothing', async () => {
  const inbox = await inboxOf('Counted', 'Plain');
  const useBody = ({ title }) => ({ Counted: useState(7)[0] })[title];
  await draw(<Inbox inbox={inbox} renderItem={useBody} />);
  expect(['7', 'Counted', 'Plain'].map(hasText)).toEqual([true, false, true]);
});

test('marking one of 500 items renders one row, and inline props are never stale', async () => {
  const inbox = await inboxOf(...Array.from({ length: 500 }, (_, index) => `Item ${index}`));
  const renderItem = vi.fn(({ title }) => title);
  const pressed = [];
  function Screen({ justNow }) {
    const { unread } = useInbox(inbox);
    return (
      <Inbox
        {...{ inbox, renderItem }}
        labels={{ justNow, minutesAgo: (count) => `${count}` }}
        onItemPress={() => pressed.push(unread)}
      />
    );
  }
  await draw(<Screen justNow="Now" />);
  renderItem.mockClear();
  for (const title of ['Item 1', 'Item 2']) {
    tap(title);
    await promisesSettle();
  }
  expect(renderItem.mock.calls.map(([{ title }]) => title)).toEqual(['Item 1', 'Item 2']);
  expect(pressed).toEqual([500, 499]);

  await draw(<Screen justNow="Jetzt" />);
  expect(['Now', 'Jetzt'].map(hasText)).toEqual([false, true]);
});

test('a double tap on a remove button removes one item, and a later tap the next', async () => {
  const inbox = await inboxOf('A', 'B', 'C', 'D');
  await draw(<Inbox inbox={inbox} />);
  const spot = centreOf(boxOf(button('Remove A')));
  tap(spot);
  await promisesSettle();
  wait(300);
  const second = touch(spot);
  wait(100);
  second.lift();
  await promisesSettle();
  expect(titlesIn(inbox)).toEqual(['B', 'C', 'D']);

  tap(spot);
  await promisesSettle();
  tap(button('Remove D'));
  expect(titlesIn(inbox)).toEqual(['C']);
});

test('a German header keeps its words whole, and `header={false}` leaves it out', async () => {
  givenPhone({ device: { width: 390, fontScale: 1.3 } });
  const inbox = await inboxOf('A');
  const labels = { title: 'Benachrichtigungen', markAllRead: 'Alle als gelesen markieren' };
  await draw(<Inbox inbox={inbox} labels={labels} />);
  expect(Object.values(labels).map(countLines)).toEqual([1, 1]);

  await draw(<Inbox inbox={inbox} labels={labels} header={false} />);
  expect([...Object.values(labels), 'A'].map(hasText)).toEqual([false, false, true]);
});

test('rows share one left edge, and a broken avatar gives way until its address changes', async () => {
  const images = () => allViews(({ type }) => /Image/.test(type));
  const countEdges = (...titles) => new Set(titles.map((title) => boxOf(title).left)).size;
  const inbox = await inboxOf('Plain', { title: 'Typed', type: 'success' });
  await draw(<Inbox inbox={inbox} />);
  expect(countEdges('Plain', 'Typed')).toBe(1);

  inbox.add({ id: 'ada', title: 'Ada', icon: { uri: 'file:///broken.png' } });
  await promisesSettle();
  expect(countEdges('Plain', 'Typed', 'Ada')).toBe(1);
  phone().fabric.send(images()[0], 'topError', { error: 'Not found' });
  expect([images(), countEdges('Plain', 'Ada')]).toEqual([[], 1]);

  inbox.add({ id: 'ada', title: 'Ada', icon: { uri: 'file:///ada.png' } });
  await promisesSettle();
  expect(JSON.stringify(images()[0].props.source)).toContain('ada.png');
});

test('a label with a number can be a function, and one that fails has its default', async () => {
  const aged = (ms) => ({ title: 'Aged', createdAt: now() - ms });
  const inbox = await inboxOf(aged(120_000), aged(DAY_MS / 8), aged(DAY_MS), aged(DAY_MS));
  const labels = {
    unreadCount: (count) => `${count} neue`,
    minutesAgo: (count) => `vor ${count} Minuten`,
    hoursAgo: () => undefined,
    daysAgo: fail,
  };
  await draw(
    <>
      <InboxBadge inbox={inbox} labels={labels} />
      <Inbox inbox={inbox} labels={labels} />
    </>,
  );
  expect(texts()).toEqual(expect.arrayContaining(['vor 2 Minuten', '3 h ago', '1 d ago']));
  expect(allViews((view) => view.props.role === 'img').map(nameOf)).toEqual(['4 neue']);
  expect(takeLogs()).toHaveLength(2);
});

test('`locale` formats dates, and a bad one has the default and one warning', async () => {
  const date = new Date(2020, 2, 14, 12);
  const inbox = await inboxOf(...['A', 'B'].map((title) => ({ title, createdAt: +date })));
  await draw(<Inbox inbox={inbox} locale="de-DE" />);
  expect(hasText('14.3.2020')).toBe(true);

  await draw(<Inbox inbox={inbox} locale="de_DE" />);
  wait(60_000);
  expect(hasText(date.toLocaleDateString())).toBe(true);
  // The console of React Native 0.76 escapes single quotes.
  expect(takeLogs()).toEqual([expect.stringMatching(/"locale" cannot be \\?'de_DE/)]);
});
