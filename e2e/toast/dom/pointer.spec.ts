import { expect, test } from '../../stage';

test('a mouse selects text without swiping or pressing the toast', async ({ page, stage }) => {
  await page.evaluate(() =>
    toast('Order number 12345', { onPress() {}, onClose: (reason) => log.push(reason) }),
  );
  const { left, right, center } = await stage.box(page.getByText('Order number'));
  await page.mouse.move(left + 1, center.y);
  await page.mouse.down();
  await page.mouse.move(right + 20, center.y, { steps: 4 });
  await page.mouse.up();
  expect(await page.evaluate(() => String(getSelection()))).toBe('Order number 12345');
  expect(await stage.log()).toEqual([]);
});

test('a pen swipes a toast away, from its text too', async ({ page, stage }) => {
  await page.evaluate(() => toast('Saved', { onClose: (reason) => log.push(reason) }));
  const { x, y } = (await stage.box(page.getByText('Saved'))).center;
  const session = await page.context().newCDPSession(page);
  for (const [type, dx] of [
    ['mousePressed', 0],
    ['mouseMoved', 60],
    ['mouseMoved', 120],
    ['mouseReleased', 120],
  ]) {
    const pen = { pointerType: 'pen', button: 'left', clickCount: 1 };
    await session.send('Input.dispatchMouseEvent', { type, x: x + dx, y, ...pen });
  }
  await expect.poll(stage.log).toEqual(['swipe']);
});
