import { expect, PHONE, test } from '../../stage';

test('a toast stays while the user types in a field that took focus as it mounted', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const field = h('input', { autoFocus: true, 'aria-label': 'Reply' });
    toast.custom(field, { id: 'reply', duration: 1500 });
  });
  await expect(page.getByLabel('Reply')).toBeFocused();
  await page.keyboard.type('On my way', { delay: 300 });
  expect(await stage.isActive('reply')).toBe(true);
});

test('a toast that has slid under the mouse keeps its position until the mouse leaves', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    toast('Older', { id: 'older' });
    toast('Newer', { id: 'newer' });
  });
  const { center } = await stage.box(stage.card('Newer'));
  await page.mouse.move(center.x, center.y, { steps: 2 });
  await stage.settle();
  await page.evaluate(() => toast.dismiss('newer'));
  await expect(stage.cards).toHaveCount(1);
  const before = await stage.box(stage.card('Older'));
  expect(await stage.card('Older').evaluate((card) => card.matches(':hover'))).toBe(true);
  await page.evaluate(() => toast.update('older', { position: 'bottom' }));
  expect((await stage.box(stage.card('Older'))).top).toBe(before.top);
});

test('a click that opens a disclosure in a pressable toast does not press the toast', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const description = h('details', null, h('summary', null, 'Details'), 'Line 4 is too long');
    toast.error('Import failed', { description, onPress: () => void log.push('press') });
  });
  await stage.box(stage.card('Import failed'));
  await page.getByText('Details', { exact: true }).click();
  expect(await stage.log()).toEqual([]);
});

test('a field keeps its text and focus when children that are not drawn change', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    function Reply({ children }) {
      const [isOpen] = React.useState(false);
      return h('div', null, h('input', { 'aria-label': 'Reply' }), isOpen && children);
    }
    window.showThread = (text) => toast.custom(h(Reply, null, text), { id: 'thread' });
    window.showThread('One earlier message');
  });
  const field = page.getByLabel('Reply');
  await field.fill('On my way');
  await page.evaluate(() => window.showThread('Two earlier messages'));
  await stage.settle();
  expect(await field.inputValue()).toBe('On my way');
  await expect(field).toBeFocused();
});

test.describe('on a touch screen', () => {
  test.use(PHONE);

  test('a finger holds a toast while a thumb rests elsewhere on the page', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => toast('Saved', { id: 'saved' }));
    const { center } = await stage.box(stage.card('Saved'));
    const session = await page.context().newCDPSession(page);
    const thumb = { x: 20, y: 700, id: 0 };
    for (const touchPoints of [[thumb], [thumb, { ...center, id: 1 }]]) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
    }
    await page.evaluate(() => toast.update('saved', { duration: 500 }));
    await page.waitForTimeout(1500);
    expect(await stage.isActive('saved')).toBe(true);
  });
});
