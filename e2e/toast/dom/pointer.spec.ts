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

test.describe('above a Radix dialog', () => {
  test.use({ hasTouch: true });

  test.beforeEach(async ({ page, stage }) => {
    await page.evaluate(() => {
      const { Root, Portal, Overlay, Content, Title, Description } = lab.Radix;
      const style = { position: 'fixed', inset: 0, zIndex: 50 };
      const inside = [h(Title, null, 'Edit'), h(Description), h('button', null, 'Inside')];
      const dialog = h(
        Root,
        { defaultOpen: true },
        h(
          Portal,
          null,
          h(Overlay, { style }),
          h(Content, { style: { ...style, top: 300 } }, ...inside),
        ),
      );
      mount({ children: dialog });
      toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } });
    });
    await stage.settle();
  });

  for (const input of ['click', 'tap']) {
    test(`a ${input} runs the action, and the dialog stays open`, async ({ page, stage }) => {
      await stage.button('Undo')[input]();
      await expect(stage.cards).toHaveCount(0);
      expect(await stage.log()).toEqual(['undo']);
      await expect(page.getByRole('dialog')).toBeVisible();

      await page.mouse.click(20, 200);
      await expect(page.getByRole('dialog')).toBeHidden();
    });
  }

  test('the keyboard reaches the toast, and Escape closes only that', async ({ page, stage }) => {
    await page.keyboard.press('Alt+T');
    await page.keyboard.press('Tab');
    await expect(stage.button('Undo')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(stage.cards).toHaveCount(0);
    await expect(stage.button('Inside')).toBeFocused();
  });
});
