import { openDomPage } from '../../domPage';
import { expect, setUp, stageOn, test } from '../../stage';

test.use({ hasTouch: true });

const show = () =>
  toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') && false } });

/** What a screen reader is given, which leaves out whatever is hidden or inert. */
async function reachableNames(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
}

for (const kit of ['Radix', 'React Aria', 'MUI', 'Headless UI', 'Base UI']) {
  for (const order of ['before', 'after']) {
    test(`a toast is usable above a ${kit} dialog that opened ${order} it`, async ({
      page,
      renderer,
      errors: _errors,
    }) => {
      const stage = stageOn(page);
      const inside = stage.button('Inside');
      await openDomPage(page, { app: 'kits.tsx', renderer });
      await setUp(page);
      await page.evaluate((name) => mount({ children: h(lab.Kit, { name }) }), kit);
      if (order === 'after') await page.evaluate(show);
      await page.evaluate(() => openKit());
      await inside.focus();
      if (order === 'before') await page.evaluate(show);
      const { center } = await stage.box(stage.cards.getByText('Undo'));

      await test.step('the accessibility tree', async () => {
        expect(await reachableNames(page)).toEqual(
          expect.arrayContaining(['Deleted', 'Undo', 'Inside']),
        );
      });

      await test.step('a click and a tap', async () => {
        await page.mouse.click(center.x, center.y);
        await expect.poll(stage.log).toEqual(['undo']);
        await page.touchscreen.tap(center.x, center.y);
        await expect.poll(stage.log).toEqual(['undo', 'undo']);
      });

      await test.step('the keyboard', async () => {
        await inside.focus();
        await page.keyboard.press('Alt+T');
        await stage.settle();
        await page.keyboard.press('Tab');
        await stage.settle();
        await expect(stage.button('Undo')).toBeFocused();
        await page.keyboard.press('Enter');
        await expect.poll(stage.log).toEqual(['undo', 'undo', 'undo']);
        await page.keyboard.press('Escape');
        await expect(stage.cards).toHaveCount(0);
        await expect(inside).toBeFocused();
      });

      await test.step('a link, which the page hears of', async () => {
        await page.evaluate(() => toast(h('a', { href: '#order' }, 'View')));
        for (const input of ['click', 'tap']) await page.getByRole('link')[input]();
        await expect(page).toHaveURL(/#order/);
        await stage.settle();
      });

      await test.step('the dialog is still open, and closes on a press beside it', async () => {
        await expect(inside).toBeVisible();
        await page.mouse.click(20, 200);
        await expect(inside).toBeHidden();
      });
    });
  }
}
