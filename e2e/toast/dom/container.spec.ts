import { expect, test } from '../../stage';

const HOMES = {
  'an element': () => document.body.appendChild(document.createElement('div')),
  'a shadow root': () =>
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }),
  'a frame': () => frames[0].document.body,
  'a shadow root in a frame': () =>
    frames[0].document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' }),
};

async function mountIn(page, home) {
  if (home.includes('frame')) {
    await page.evaluate(async () => {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>App</p>' });
      frame.style.cssText = 'position:fixed;top:100px;left:100px;width:600px;height:400px;border:0';
      await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
    });
  }
  const container = await page.evaluateHandle(HOMES[home]);
  await container.evaluate((container) => {
    container.append(Object.assign(document.createElement('button'), { textContent: 'Before' }));
    mount({ container, position: 'bottom' });
    toast('First');
    toast('Deleted', { action: { label: 'Undo' }, onClose: (reason) => log.push(reason) });
  });
  const scope = home.includes('frame') ? page.frameLocator('iframe') : page;
  const card = (hasText) => scope.getByTestId('melba-toast').filter({ hasText });
  return { container, scope, card };
}

for (const home of Object.keys(HOMES)) {
  test(`in ${home}, toasts are styled and placed, and take the mouse`, async ({ page, stage }) => {
    const { container, card } = await mountIn(page, home);
    const bottom = home.includes('frame') ? 500 : 720;
    await expect(card('Deleted')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await expect
      .poll(() =>
        card('Deleted')
          .boundingBox()
          .then(({ y, height }) => y + height),
      )
      .toBe(bottom - 8);
    expect(await container.evaluate((node) => node.querySelectorAll('[data-testid]').length)).toBe(
      2,
    );
    if (home !== 'an element')
      expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);

    await card('Deleted').hover();
    await expect(card('First')).toHaveAttribute('data-state', 'open');
    const { x, y } = await card('Deleted').boundingBox();
    await page.mouse.move(x + 8, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 150, y + 20, { steps: 4 });
    await page.mouse.up();
    await expect.poll(stage.log).toEqual(['swipe']);
  });

  test(`in ${home}, the hotkey reaches a toast and focus comes back`, async ({ page, stage }) => {
    const { scope, card } = await mountIn(page, home);
    await scope.getByText('Before').focus();
    await page.keyboard.press('Alt+T');
    await expect(card('First')).toHaveAttribute('data-state', 'open');
    await page.keyboard.press('Tab');
    await expect(scope.getByText('Undo')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect.poll(stage.log).toEqual(['close']);
    await expect(scope.getByText('Before')).toBeFocused();
  });
}

test("toasts of a shadow root keep their look above the page's dialog, and leave nothing behind", async ({
  page,
  stage,
}) => {
  const { container, card } = await mountIn(page, 'a shadow root');
  await page.evaluate(() =>
    document.body.appendChild(document.createElement('dialog')).showModal(),
  );
  await expect(card('Deleted')).toHaveCSS('border-radius', '16px');
  await stage.button('Undo').click();
  await page.evaluate(() => render(null));
  const left = (root) =>
    [root, document].flatMap((each) => [
      ...each.adoptedStyleSheets,
      ...each.querySelectorAll('section'),
    ]).length;
  expect(await container.evaluate(left)).toBe(0);
});

test('toasts move when the container changes, and an inline card is styled where it is', async ({
  page,
  stage,
}) => {
  await mountIn(page, 'a frame');
  await page.evaluate(() =>
    mount({
      container: frames[0].document.body,
      children: h(melba.ToastCard, { title: 'Inline' }),
    }),
  );
  await expect(stage.cards).toHaveCSS('border-radius', '16px');
  await page.evaluate(() => mount({ container: null }));
  await expect(stage.cards).toHaveCount(2);
  await expect(page.frameLocator('iframe').getByTestId('melba-toast')).toHaveCount(0);
});

test('a container that is no node is named in a warning, and toasts show', async ({
  page,
  stage,
}) => {
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await page.evaluate(() => (mount({ container: '#app' }), toast('Saved')));
  expect((await warning).text()).toContain('"container"');
  await expect(stage.cards).toBeVisible();
});
