import { expect, test } from '../../stage';

for (const position of ['top', 'bottom-right']) {
  test(`at the ${position}, a pinned toast keeps still and no toast covers another`, async ({
    page,
    stage,
  }) => {
    await page.evaluate((position) => mount({ position, max: 2 }), position);
    await page.evaluate(() => toast.warning('Offline', { pinned: true }));
    const alone = await stage.box(stage.card('Offline'));
    await page.evaluate(() => ['First', 'Second'].forEach((title) => toast(title)));
    for (const text of ['Offline', 'First', 'Second']) {
      await page.getByText(text).click({ trial: true });
    }
    await page.mouse.move(5, 300);
    const boxes = [];
    for (const text of ['Offline', 'Second', 'First'])
      boxes.push(await stage.box(stage.card(text)));
    expect(boxes[0]).toEqual(alone);
    if (position !== 'top') boxes.reverse();
    expect([boxes[1].top - boxes[0].bottom, boxes[2].top - boxes[1].bottom]).toEqual([8, 8]);

    await page.evaluate(() => toast.dismissAll());
    await expect(stage.cards).toHaveCount(1);
    await stage.button('Close').click();
    await expect(stage.cards).toHaveCount(0);
  });
}

test('onToast hears of a toast, its repeat and its outcome, once each', async ({ page, stage }) => {
  await page.evaluate(() => {
    const onToast = ({ type, count }) => log.push(`${type} ${count}`);
    render(h(React.StrictMode, null, h(melba.Toaster, { onToast })));
  });
  for (const step of [
    () => toast('Sending', { id: 1, duration: 0 }),
    () => toast('Sending', { id: 1, duration: 0 }),
    () => toast.update(1, { title: 'Half way', progress: 0.5 }),
    () => toast.success('Sent', { id: 1 }),
  ]) {
    await page.evaluate(step);
    await stage.settle();
  }
  expect(await stage.log()).toEqual(['default 1', 'default 2', 'success 1']);
});

test('the action tokens colour the main button alone', async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ colors: { action: '#ff0000', actionText: '#0000ff' } });
    toast('Deleted', { action: { label: 'Undo' }, cancel: { label: 'Keep' } });
  });
  await expect(page.getByText('Undo')).toHaveCSS('color', 'rgb(0, 0, 255)');
  expect(await stage.fillBehind('Undo')).toBe('rgb(255, 0, 0)');
  await expect(page.getByText('Keep')).toHaveCSS('color', 'rgb(24, 24, 27)');
  expect(await stage.fillBehind('Keep')).not.toBe('rgb(255, 0, 0)');
});

test('a toast times out after the mouse has closed the one beside a pinned toast', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    toast.warning('Offline', { pinned: true });
    toast('Deleted', { action: { label: 'Undo', onPress() {} } });
  });
  await stage.settle();
  await stage.button('Undo').click();
  await expect(stage.cards).toHaveCount(1);
  await page.mouse.move(5, 600);
  await page.evaluate(() => toast('Restored', { id: 'r', duration: 300 }));
  await expect.poll(() => stage.isActive('r')).toBe(false);
  await expect(stage.card('Offline')).toBeVisible();
});

test('a double click on a pinned toast’s button does not reach the toast that moves there', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    mount({ position: 'bottom', motion: 'none' });
    toast('Offline', {
      pinned: true,
      closeButton: false,
      action: { label: 'Retry', onPress: () => log.push('retry') },
    });
    toast('Deleted', {
      closeButton: false,
      action: { label: 'Undo', onPress: () => log.push('undo') },
    });
  });
  const { center } = await stage.box(stage.button('Retry'));
  await page.mouse.dblclick(center.x, center.y, { delay: 40 });
  await stage.settle();
  expect(await stage.log()).toEqual(['retry']);
});

test('the hotkey and Tab reach a pinned toast and the one beside it', async ({ page, stage }) => {
  await page.evaluate(() => {
    toast('Offline', { pinned: true, action: { label: 'Retry', onPress() {} } });
    toast('Deleted', { action: { label: 'Undo', onPress() {} } });
  });
  await stage.settle();
  await page.keyboard.press('Alt+T');
  const reached = [];
  for (let step = 0; step < 5; step++) {
    await page.keyboard.press('Tab');
    reached.push(await page.evaluate(() => document.activeElement.textContent));
  }
  expect(reached).toEqual(expect.arrayContaining(['Retry', 'Undo']));
});
