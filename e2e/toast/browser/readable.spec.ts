// A toast is readable and where its position says, whatever the page does.
import { becomeOldBrowser } from '../../oldBrowser';
import { expect, test } from '../../stage';

for (const [position, side, x] of [
  ['top', (box) => box.center.x, 640],
  ['bottom-right', (box) => box.right, 1280 - 8],
  ['top-left', (box) => box.left, 8],
] as const) {
  test(`a card that fits its content keeps to ${position}`, async ({ page, stage }) => {
    await page.evaluate((position) => {
      toast('Saved', { position, styles: { toast: { width: 'fit-content' } } });
    }, position);
    const box = await stage.box(stage.cards);
    expect(box.width).toBeLessThan(300);
    expect(side(box)).toBeCloseTo(x, 0);
  });
}

for (const size of ['62.5%', '100px']) {
  test(`a root font size of ${size} leaves the text its usual size`, async ({ page, stage }) => {
    await page.addStyleTag({ content: `html { font-size: ${size} }` });
    await page.evaluate(() => toast('Saved', 'Details'));
    await expect(page.getByText('Saved')).toHaveCSS('font-size', '15px');
    await expect(page.getByText('Details')).toHaveCSS('font-size', '14px');
    expect((await stage.box(stage.cards)).height).toBeLessThan(80);
  });
}

test('a larger browser font enlarges it all the same', async ({
  page,
  stage: _stage,
  renderer,
}) => {
  test.skip(renderer === 'native', 'react-native-web sizes all text in pixels.');
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 24 } });
  await page.addStyleTag({ content: 'html { font-size: 62.5% }' });
  await page.evaluate(() => toast('Saved'));
  await expect(page.getByText('Saved')).toHaveCSS('font-size', '22.5px');
});

test('a top toast is in view when the page has slid up for the keyboard', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => toast('Saved'));
  await page.evaluate(() => {
    Object.defineProperties(visualViewport, { offsetTop: { value: 200 }, height: { value: 400 } });
    visualViewport.dispatchEvent(new Event('scroll'));
  });
  expect((await stage.box(stage.cards)).top).toBe(208);
});

test("a toast is no part of an Electron window's drag region", async ({ page, stage }) => {
  await page.addStyleTag({ content: 'body { -webkit-app-region: drag }' });
  await page.evaluate(() => toast('Saved'));
  await expect(stage.cards).toHaveCSS('-webkit-app-region', 'no-drag');
});

test('each row has a role and a name', async ({ page, stage: _stage }) => {
  await page.evaluate(() => {
    mount({ max: 4, layout: 'list' });
    toast('Deleted', { description: 'Two notes', action: { label: 'Undo' } });
    toast.error('Fire', { urgent: true });
    toast.custom(h('p', null, 'Mine'));
    toast.custom(h('hr'));
  });
  for (const [role, name] of [
    ['group', 'Deleted'],
    ['alert', 'Fire'],
    ['group', 'Mine'],
    ['group', 'Notification'],
  ]) {
    await expect(page.getByRole(role, { name, exact: true })).toHaveCount(1);
  }
});

test.describe('in a browser with no popovers', () => {
  test.beforeEach(({ page }) => page.addInitScript(becomeOldBrowser));

  for (const [name, css, html] of [
    ['centred by a transform', 'margin:0;top:50%;left:50%;transform:translate(-50%,-50%)', 'Hi'],
    ['scaled', 'width:300px;height:200px;transform:scale(0.9);overflow:hidden', 'Hi'],
    ['scrolled', 'width:500px;height:300px;transform:scale(1)', '<p style="height:900px"></p>'],
  ]) {
    test(`a button works above a modal dialog that is ${name}`, async ({ page, stage }) => {
      await page.evaluate((html) => {
        document.body.insertAdjacentHTML('beforeend', html);
        window.dialog = document.querySelector('dialog');
        dialog.showModal();
        dialog.scrollTop = 400;
        window.before = dialog.style.cssText;
        toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } });
      }, `<dialog style="${css}">${html}</dialog>`);
      const card = await stage.box(stage.cards);
      if (name !== 'scrolled') expect([card.top, card.width].map(Math.round)).toEqual([8, 420]);
      const { center } = await stage.box(stage.cards.getByText('Undo'));
      await page.mouse.click(center.x, center.y);
      expect(await stage.log()).toEqual(['undo']);
      await page.waitForFunction(() => dialog.style.cssText === before);
    });
  }
});
