import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { openDomPage } from '../../domPage';
import { expect, setUp } from '../../stage';
import { showInbox, test } from './service';

const ERROR = 'Could not load messages';

const spinnerOf = (page: Page) => page.getByRole('progressbar', { name: 'Loading…' });
const orderOf = (page: Page, index: number) => page.getByText(`Order ${index}`, { exact: true });

/** A FlatList draws its rows in batches, so it takes several scrolls to reach one. */
const scrollTo = (page: Page, index: number) =>
  expect(async () => {
    const scroll = (rows) => rows.at(-1)?.scrollIntoView({ block: 'end' });
    await page.getByText(/^Order/).evaluateAll(scroll);
    await expect(orderOf(page, index)).toBeInViewport({ timeout: 100 });
  }).toPass({ intervals: [20] });

/** Holds the service's answers until the returned function is called. */
function hold(service) {
  const { promise, resolve } = Promise.withResolvers();
  service.gate = promise;
  return resolve;
}

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);
}

test('a list pages through a server, and a push from it is not sent back', async ({
  page,
  stage,
  service,
}) => {
  await page.evaluate(showInbox, { url: service.url });
  await expect(page.getByTestId('melba-inbox-badge')).toHaveText('70');
  await page.evaluate((url) => {
    window.events = new EventSource(`${url}/events`);
    events.onmessage = ({ data }) => inbox.receive(JSON.parse(data));
    return new Promise((resolve) => (events.onopen = resolve));
  }, service.url);
  service.push({ id: 'push', title: 'Pushed', read: false, createdAt: Date.now() });
  await expect(stage.button('Unread. Pushed. Just now')).toBeVisible();
  await expect(page.getByTestId('melba-inbox-badge')).toHaveText('71');
  await page.evaluate(() => events.close());
  await stage.settle();
  expect(service.loads).toEqual(['first']);

  const release = hold(service);
  await scrollTo(page, 29);
  await expect(spinnerOf(page)).toBeVisible();
  await expectAccessible(page);
  release();
  await scrollTo(page, 69);
  expect(service.loads).toEqual(['first', 'n29', 'n59']);

  // Changes go out in order, so the push would have gone before this one.
  await orderOf(page, 69).click();
  await expect
    .poll(() => service.stored)
    .toMatchObject([{ read: ['n69'], written: [], changed: [{ id: 'n69' }] }]);
});

test('where the page scrolls, pages fill the window and then wait for the user', async ({
  page,
  stage,
  service,
}) => {
  service.pageSize = 6;
  await page.setViewportSize({ width: 600, height: 600 });
  await page.addStyleTag({ content: 'body { overflow: auto !important }' });
  await page.evaluate(showInbox, { url: service.url, style: {} });
  await expect(orderOf(page, 17)).toBeAttached();
  await stage.settle();
  expect(service.loads).toEqual(['first', 'n5', 'n11']);
  await orderOf(page, 17).scrollIntoViewIfNeeded();
  await expect(orderOf(page, 23)).toBeAttached();
});

test('a failed load shows an error, and Retry repeats it', async ({ page, stage, service }) => {
  const inbox = page.getByTestId('melba-inbox');
  const release = hold(service);
  service.isDown = true;
  await page.evaluate(showInbox, { url: service.url });
  await expect(spinnerOf(page)).toBeVisible();
  await expect(inbox).toHaveText('InboxLoading…');
  release();
  await expect(inbox.locator('[aria-live]')).toContainText(ERROR);
  await expect(inbox).not.toContainText('Nothing here yet');
  await expectAccessible(page);

  service.isDown = false;
  await page.evaluate(() => window.inbox.refresh());
  await expect(orderOf(page, 0)).toBeVisible();
  service.isDown = true;
  service.loads = [];
  await scrollTo(page, 29);
  await expect(page.getByText(ERROR)).toBeInViewport();
  await stage.settle();
  expect(service.loads).toEqual(['n29']);

  service.isDown = false;
  await stage.button('Retry').press('Enter');
  await expect(orderOf(page, 30)).toBeAttached();
  await expect(page.getByText(ERROR)).toHaveCount(0);
  await expect(inbox.locator(':focus')).toHaveCount(1);
  expect(service.loads).toEqual(['n29', 'n29']);
});

test('two tabs write at once, nothing is lost, and the service gets each change once', async ({
  page,
  context,
  renderer,
  service,
}) => {
  const other = await context.newPage();
  await (renderer === 'dom' ? openDomPage(other) : other.goto('/?lab'));
  await setUp(other);
  const tabs = [page, other];
  for (const tab of tabs) {
    await tab.evaluate(showInbox, { url: service.url });
    await expect(orderOf(tab, 0)).toBeVisible();
  }

  // Each change has a task of its own, so that the two tabs' writes interleave.
  async function write(first) {
    for (let index = first; index < 20; index += 2) {
      inbox.add({ id: `own${index}`, title: 'Own' });
      inbox.markRead(`n${index}`);
      await new Promise((resolve) => setTimeout(resolve));
    }
    await inbox.flush();
  }
  await Promise.all(tabs.map((tab, index) => tab.evaluate(write, index)));

  const idsOf = (prefix) => Array.from({ length: 20 }, (_, index) => prefix + index);
  const expected = [...idsOf('n'), ...idsOf('own')].sort();
  const changedIds = () =>
    inbox
      .getState()
      .items.filter(({ read, title }) => read || title === 'Own')
      .map(({ id }) => id)
      .sort();
  const sentIds = () =>
    service.stored.flatMap(({ read, written }) => [...read, ...written.map(({ id }) => id)]).sort();
  for (const tab of tabs) await expect.poll(() => tab.evaluate(changedIds)).toEqual(expected);
  await expect.poll(sentIds).toEqual(expected);

  for (const tab of tabs) await tab.evaluate(() => inbox.close());
  expect(sentIds()).toEqual(expected);
  await page.evaluate(() => (window.inbox = melba.createInbox()).flush());
  expect(await page.evaluate(changedIds)).toEqual(expected);
});
