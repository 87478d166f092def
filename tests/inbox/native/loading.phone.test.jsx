import { Inbox } from 'react-native-melba/inbox';
import { createInbox } from 'react-native-melba/notify';
import { expect, test } from 'vitest';
import {
  allViews,
  button,
  hasText,
  nameOf,
  pending,
  phone,
  phoneError,
  promisesSettle,
  reachable,
  render,
  spoken,
  tap,
  wait,
} from '#phone';
import { createStorage } from './storage';

const [LOADING, ERROR, EMPTY] = ['Loading…', 'Could not load messages', 'Nothing here yet'];

const shown = () => [LOADING, ERROR, EMPTY].filter(hasText);
const itemsOf = (count, first = 0) =>
  Array.from({ length: count }, (_, index) => ({
    id: first + index,
    title: `Item ${first + index}`,
  }));

/** Gives the list time to draw and measure its rows, but the inbox none to retry. */
async function catchUp() {
  for (let turn = 0; turn < 3; turn++) {
    await promisesSettle();
    wait(100);
  }
}

/** Draws an inbox whose loads wait for the test's answer. */
async function drawInbox(props) {
  const [cursors, stored] = [[], []];
  let last;
  const remote = {
    load(request) {
      cursors.push(request?.cursor ?? 'first');
      return (last = pending()).promise;
    },
    store: (changes) => void stored.push(changes),
  };
  const inbox = createInbox({ storage: createStorage(), remote, onError() {} });
  render(<Inbox inbox={inbox} {...props} />);
  await catchUp();
  const answer = (page) => (last.resolve(page), catchUp());
  const fail = () => (last.reject(phoneError('Offline')), catchUp());
  const retry = () => (tap(button('Retry')), catchUp());
  return { inbox, cursors, stored, answer, fail, retry };
}

async function scrollToEnd() {
  const [list] = allViews(({ type }) => type === 'RCTScrollView');
  // A list grows as it draws more rows, so its end moves.
  for (let step = 0; step < 4; step++) {
    const content = list.children.at(-1).frame;
    phone().fabric.send(list, 'topScroll', {
      contentOffset: { x: 0, y: content.height - list.frame.height },
      contentSize: content,
      layoutMeasurement: list.frame,
    });
    await catchUp();
  }
}

test('a first load shows a spinner, then an error with Retry, and never an empty inbox', async () => {
  const { cursors, answer, fail, retry } = await drawInbox();
  expect(shown()).toEqual([LOADING]);
  expect(
    reachable()
      .filter(({ props }) => props.role === 'progressbar')
      .map(nameOf),
  ).toEqual([LOADING]);
  await fail();
  expect([shown(), spoken()]).toEqual([[ERROR], [ERROR]]);
  await retry();
  expect([shown(), cursors]).toEqual([[LOADING], ['first', 'first']]);
  await fail();
  expect(spoken()).toEqual([ERROR, LOADING, ERROR]);
  await retry();
  await answer([]);
  expect(shown()).toEqual([EMPTY]);
});

test('what happens in the background leaves the error, or the empty text, in place', async () => {
  const { inbox, cursors, answer, fail } = await drawInbox({ labels: { retry: 'Nochmal' } });
  await fail();
  wait(2000);
  await catchUp();
  expect([shown(), cursors.length, hasText('Nochmal')]).toEqual([[ERROR], 2, true]);
  await answer([]);
  inbox.refresh();
  await catchUp();
  expect([shown(), spoken()]).toEqual([[EMPTY], [ERROR]]);
  await answer([]);
});

test('pages load until they fill the view, and then as the user nears the end', async () => {
  const { cursors, answer } = await drawInbox();
  await answer({ items: itemsOf(1), next: 'b' });
  expect(shown()).toEqual([LOADING]);
  await answer({ items: itemsOf(1, 1), next: 'c' });
  await answer({ items: [], next: 'd' });
  await answer({ items: itemsOf(38, 2), next: 'e' });
  expect([shown(), cursors]).toEqual([[], ['first', 'b', 'c', 'd']]);

  await scrollToEnd();
  expect([shown(), cursors.slice(4)]).toEqual([[LOADING], ['e']]);
  await answer({ items: itemsOf(1, 40) });
  await scrollToEnd();
  expect([shown(), hasText('Item 40'), cursors.length]).toEqual([[], true, 5]);
});

test('a failed page or refresh waits for Retry, which repeats it', async () => {
  const { inbox, cursors, answer, fail, retry } = await drawInbox();
  await answer({ items: itemsOf(2), next: 'b' });
  await fail();
  wait(120_000);
  await scrollToEnd();
  expect([shown(), cursors]).toEqual([[ERROR], ['first', 'b']]);
  await retry();
  expect([shown(), cursors]).toEqual([[LOADING], ['first', 'b', 'b']]);
  await answer({ items: itemsOf(38, 2), next: 'c' });

  inbox.refresh();
  await catchUp();
  await fail();
  expect([shown(), hasText('Item 0')]).toEqual([[ERROR], true]);
  await retry();
  expect(cursors.slice(3)).toEqual(['first', 'first']);
  await answer({ items: itemsOf(40) });
  expect(shown()).toEqual([]);
});

test('a service whose pages never bring anything is not asked for ever', async () => {
  let loads = 0;
  const load = () => ({ items: [], next: ++loads < 1000 ? `after ${loads}` : undefined });
  const inbox = createInbox({ storage: createStorage(), remote: { load, store() {} } });
  render(<Inbox inbox={inbox} />);
  await catchUp();
  expect(shown()).toEqual([ERROR]);
  expect(loads).toBeLessThan(200);
});

test('"Mark all read" works when only items that are not loaded are unread', async () => {
  const { inbox, stored, answer } = await drawInbox();
  const items = itemsOf(40).map((item) => ({ ...item, read: true, createdAt: 1e12 - item.id }));
  await answer({ items, next: 'b', unread: 5 });
  tap(button('Mark all read'));
  await catchUp();
  expect([inbox.getState().unread, stored]).toMatchObject([0, [{ readAll: 1e12 }]]);
});
