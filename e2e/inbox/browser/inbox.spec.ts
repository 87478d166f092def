import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../../stage';

function showInbox(props) {
  window.inbox = melba.createInbox();
  inbox.add({ title: 'Welcome' });
  inbox.add({ title: 'Costs $& more', description: '<b>Friday</b>', type: 'warning' });
  const onItemPress = (item) => log.push(item.title);
  mount({
    children: h(
      'main',
      null,
      h(melba.InboxBadge, { inbox }),
      h(melba.Inbox, { inbox, onItemPress, ...props }),
    ),
  });
}

test('items are read by a press or all at once, and the badge follows', async ({ page, stage }) => {
  await page.evaluate(showInbox);
  await expect(page.getByRole('img', { name: '2 unread' })).toHaveText('2');
  await page.getByText('<b>Friday</b>').click();
  await expect(page.getByTestId('melba-unread')).toHaveCount(1);
  expect(await stage.log()).toEqual(['Costs $& more']);
  await stage.button('Mark all read').click();
  await expect(page.getByTestId('melba-inbox-badge')).toHaveCount(0);
});

test('the keyboard opens and removes items, and focus is never lost', async ({ page, stage }) => {
  await page.evaluate(showInbox);
  await stage.button('Unread. Welcome. Just now').press('Enter');
  await stage.button('Remove Costs $& more').press('Enter');
  await expect(stage.button('Remove Welcome')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('region', { name: 'Inbox' })).toBeFocused();
  await expect(page.getByText('Nothing here yet')).toBeVisible();
  expect(await stage.log()).toEqual(['Welcome']);
});

test('`renderItem` draws a body whose own button works, and `labels` apply', async ({
  page,
  stage,
}) => {
  await page.evaluate(`(${showInbox})({
    labels: { title: 'Post', justNow: 'Gerade' },
    renderItem: ({ type }) => h('button', { onClick: () => log.push(type) }, type),
  })`);
  await stage.button('warning').click();
  expect(await stage.log()).toContain('warning');
  await expect(page.getByRole('region', { name: 'Post' })).toContainText('Gerade');
  await expect(page.getByText('Welcome')).toHaveCount(0);
});

test('axe finds nothing in an inbox, light or dark', async ({ page, stage }) => {
  await page.evaluate(showInbox);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await stage.settle();
    expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);
  }
});
