import { expect, LONG, test } from '../../stage';

test('the card, the cancel button and the close button each give their reason', async ({
  page,
  stage,
}) => {
  const show = () =>
    page.evaluate(() =>
      toast('Draft', {
        onPress: () => log.push('pressed'),
        cancel: { label: 'Keep' },
        closeButton: true,
        onClose: (reason) => log.push(reason),
      }),
    );
  for (const target of [page.getByText('Draft'), stage.button('Keep'), stage.button('Close')]) {
    await show();
    await target.click();
    await expect(stage.cards).toHaveCount(0);
  }
  expect(await stage.log()).toEqual(['pressed', 'press', 'cancel', 'close']);
});

test('an action that returns false leaves the toast open', async ({ page, stage }) => {
  await page.evaluate(() => {
    const onPress = () => log.push('retry') && false;
    toast.error('Failed', { id: 'a', action: { label: 'Retry', onPress } });
  });
  await stage.button('Retry').click();
  expect(await stage.log()).toEqual(['retry']);
  expect(await stage.isActive('a')).toBe(true);
});

test('a mouse swipes a toast away without pressing it', async ({ page, stage }) => {
  await page.evaluate(() =>
    toast('Saved', { onPress: () => log.push('pressed'), onClose: (reason) => log.push(reason) }),
  );
  const { right, center } = await stage.box(stage.cards);
  await page.mouse.move(right - 8, center.y);
  await page.mouse.down();
  await page.mouse.move(right - 140, center.y, { steps: 5 });
  await page.mouse.up();
  await expect(stage.cards).toHaveCount(0);
  expect(await stage.log()).toEqual(['swipe']);
});

test.describe('time', () => {
  test.use({ hasClock: true });

  test('hover opens and pauses a stack, across its gaps too', async ({ page, stage }) => {
    await page.evaluate(() => ['One', 'Two'].forEach((id) => toast(id, { id })));
    const front = await stage.box(stage.card('Two'));
    await page.mouse.move(front.center.x, front.center.y);
    await stage.settle();
    await page.mouse.move(front.center.x, front.bottom + 4);
    expect((await stage.box(stage.card('One'))).top).toBeCloseTo(front.bottom + 8, 0);
    await stage.elapse(LONG * 2);
    expect(await stage.isActive('One')).toBe(true);

    await page.mouse.move(5, 600);
    await stage.elapse(LONG);
    await expect(stage.cards).toHaveCount(0);
  });

  test('a toast fired after a click on an action closes by itself', async ({ page, stage }) => {
    await page.evaluate(() => {
      const onPress = () => toast('Restored', { id: 'next' });
      toast('Deleted', { action: { label: 'Undo', onPress } });
    });
    await stage.button('Undo').click();
    await expect(stage.cards).toHaveText(['Restored']);
    await stage.elapse(LONG);
    expect(await stage.isActive('next')).toBe(false);
  });

  test('stops while the tab is hidden', async ({ page, stage }) => {
    const setVisibility = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'visibilityState', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    await page.evaluate(() => toast('Saved', { id: 'a' }));
    await setVisibility('hidden');
    await stage.elapse(LONG * 2);
    await setVisibility('visible');
    expect(await stage.isActive('a')).toBe(true);
    await stage.elapse(LONG);
    expect(await stage.isActive('a')).toBe(false);
  });
});
