import { expect, PHONE, test } from '../../stage';

/** Runs in the page. The first message ends up on top. */
function fillInbox(messages) {
  window.inbox = melba.createInbox();
  for (const message of messages.toReversed()) {
    inbox.add(typeof message === 'string' ? { id: message, title: message } : message);
  }
  window.show = (props) => render(h(melba.Inbox, { inbox, ...props }));
  show();
}

const titles = () => inbox.getState().items.map(({ title }) => title);

test('a row whose body is broken shows its title, and keeps the focus', async ({
  page,
  stage,
  errors,
}) => {
  await page.evaluate(fillInbox, ['Good', 'Throws', 'Component', 'Object']);
  await page.evaluate(() => {
    const fail = () => JSON.parse('');
    const bodies = {
      Good: () => 'Rich',
      Throws: fail,
      Component: () => h(fail),
      Object: () => ({}),
    };
    show({ renderItem: ({ id }) => bodies[id]() });
  });
  await expect(page.getByText(/^(Rich|Good|Throws|Component|Object)/)).toContainText([
    'Rich',
    'Throws',
    'Component',
    'Object',
  ]);
  await stage.button('Unread. Throws. Just now').press('Enter');
  await expect(stage.button('Throws. Just now')).toBeFocused();
  await expect(stage.button('Throws. Just now')).toContainText('Throws');
  expect(errors.splice(0)).not.toEqual([]);
});

test('marking one of 500 items renders one row, with inline props too', async ({ page, stage }) => {
  await page.evaluate(
    fillInbox,
    Array.from({ length: 500 }, (_, index) => `Item ${index}`),
  );
  await page.evaluate(() => {
    const renderItem = ({ title }) => (log.push(title), title);
    function Screen() {
      const { unread } = melba.useInbox(inbox);
      const labels = { title: `${unread} new`, daysAgo: (count) => `${count}` };
      return h(melba.Inbox, {
        inbox,
        renderItem,
        labels,
        onItemPress() {},
        style: { height: 300 },
      });
    }
    render(h(Screen));
    inbox.markRead('Item 1');
  });
  await expect(page.getByText('499 new')).toBeVisible();
  await page.evaluate(() => inbox.markRead('Item 2'));
  await expect(page.getByText('498 new')).toBeVisible();
  const rendered = (await stage.log()).filter((title) => /^Item [0-3]$/.test(title));
  expect(rendered.slice(4)).toEqual(['Item 1', 'Item 2']);
});

test('a double click removes one item, and two single clicks remove two', async ({
  page,
  stage,
}) => {
  await page.evaluate(fillInbox, ['A', 'B', 'C', 'D']);
  const { center } = await stage.box(stage.button('Remove A'));
  await page.mouse.dblclick(center.x, center.y);
  expect(await page.evaluate(titles)).toEqual(['B', 'C', 'D']);
  await stage.button('Remove B').click();
  await stage.button('Remove C').click();
  expect(await page.evaluate(titles)).toEqual(['D']);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a double tap removes one item, and a later tap the next', async ({ page, stage }) => {
    await page.evaluate(fillInbox, ['A', 'B', 'C']);
    const { center } = await stage.box(stage.button('Remove A'));
    await page.evaluate(() => addEventListener('click', () => log.push('click'), true));
    const session = await page.context().newCDPSession(page);
    const start = Date.now() / 1000;
    // Stated times, so that the gap between two taps does not depend on the machine's speed.
    for (const [index, seconds] of [0, 0.2, 1].entries()) {
      const send = (type, touchPoints, timestamp) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
      await send('touchStart', [center], start + seconds);
      await send('touchEnd', [], start + seconds + 0.05);
      await expect.poll(stage.log).toHaveLength(index + 1);
      expect(await page.evaluate(titles)).toEqual(index < 2 ? ['B', 'C'] : ['C']);
    }
  });

  test('a German header keeps its words whole', async ({ page, stage }) => {
    const labels = { title: 'Benachrichtigungen', markAllRead: 'Alle als gelesen markieren' };
    await page.evaluate(fillInbox, ['A']);
    for (const width of [390, 300]) {
      await page.evaluate((props) => show(props), { labels, style: { width } });
      const heading = await stage.box(page.getByRole('heading'));
      expect(heading.height).toBeLessThan(30);
      expect((await stage.box(stage.button(labels.markAllRead))).right).toBeLessThanOrEqual(
        width + 8,
      );
    }
    await page.evaluate((props) => show(props), { labels, header: false });
    await expect(page.getByRole('region', { name: labels.title })).toHaveText(/^A/);
  });
});

test('rows share one left edge, and a broken avatar gives way to the icon', async ({
  page,
  stage,
}) => {
  const uri = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg"/>')}`;
  const countEdges = () =>
    page
      .getByText(/^Row/)
      .evaluateAll((rows) => new Set(rows.map((row) => row.getBoundingClientRect().left)).size);
  await page.evaluate(fillInbox, ['Row', { title: 'Row', type: 'success' }]);
  await stage.settle();
  expect(await countEdges()).toBe(1);

  await page.evaluate((uri) => {
    inbox.add({ title: 'Row', icon: { uri } });
    inbox.add({ title: 'Row', icon: { uri: 'data:image/png,broken' } });
  }, uri);
  await expect(page.locator('img')).toHaveCount(1);
  await expect(page.locator('img')).toHaveAttribute('src', uri);
  expect(await countEdges()).toBe(1);
});
