import { becomeOldBrowser } from '../../oldBrowser';
import { expect, test } from '../../stage';

test.beforeEach(({ page }) => page.addInitScript(becomeOldBrowser));

function show(props?: object) {
  const inbox = melba.createInbox();
  const children = [
    h(melba.Inbox, { key: 1, inbox }),
    h(melba.CountdownButton, { key: 2, onPress() {}, theme: props?.theme }),
  ];
  mount({ ...props, children });
  toast.error('Failed', { action: { label: 'Retry', onPress: () => log.push('retry') } });
}

for (const [theme, surface, text] of [
  ['system', 'rgb(255, 255, 255)', 'rgb(24, 24, 27)'],
  ['dark', 'rgb(34, 34, 38)', 'rgb(250, 250, 250)'],
]) {
  test(`a toast is opaque, readable and usable in the ${theme} theme`, async ({ page, stage }) => {
    expect(await page.evaluate(() => CSS.supports('color', 'light-dark(red, red)'))).toBe(false);
    await stage.addApp();
    await page.evaluate(show, { theme });
    await expect(stage.cards).toHaveCSS('background-color', surface);
    await expect(page.getByText('Failed')).toHaveCSS('color', text);
    expect(await stage.fillBehind('Retry')).toBe(text);
    await expect(page.getByTestId('melba-inbox')).toHaveCSS('background-color', surface);
    await expect(page.getByTestId('melba-countdown')).toHaveCSS('background-color', text);
    expect(await stage.box(stage.cards)).toMatchObject({ top: 8, width: 420 });
    await stage.button('Retry').click();
    expect(await stage.log()).toEqual(['retry']);
  });
}

test('a toast is usable above a modal dialog', async ({ page, stage }) => {
  await page.evaluate(() => {
    const dialog = document.createElement('dialog');
    dialog.style.cssText = 'width: 90vw; height: 90vh';
    document.body.appendChild(dialog).showModal();
  });
  await page.evaluate(show);
  await stage.button('Retry').click();
  expect(await stage.log()).toEqual(['retry']);
});

test('`colors` apply, each in its scheme', async ({ page, stage }) => {
  const colors = { surface: 'rgb(250, 240, 230)', dark: { surface: 'rgb(1, 2, 3)' } };
  await page.evaluate(show, { colors });
  await expect(stage.cards).toHaveCSS('background-color', colors.surface);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(stage.cards).toHaveCSS('background-color', colors.dark.surface);
});

test('a tinted card is tinted, and hides what is behind it', async ({ page, stage }) => {
  await page.evaluate(() => {
    document.body.style.background = 'blue';
    mount({ tinted: true });
    toast.error('Failed');
  });
  const { right, center } = await stage.box(stage.cards);
  const clip = { x: right - 20, y: center.y, width: 1, height: 1 };
  const pixel = await page.evaluate(
    async (bytes) => {
      const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
      canvas.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...canvas.getImageData(0, 0, 1, 1).data];
    },
    [...(await page.screenshot({ clip }))],
  );
  // White with a tenth of the error's red.
  [252, 234, 235].forEach((channel, index) => expect(pixel[index]).toBeCloseTo(channel, -0.5));
});

test.describe('the stylesheet', () => {
  test.skip(({ renderer }) => renderer === 'native', 'Only /dom has one.');

  test("takes the app's variables", async ({ page, stage }) => {
    await page.addStyleTag({ content: ':root { --melba-text: rgb(1, 2, 3) }' });
    await page.evaluate(show);
    await expect(stage.button('Retry')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
    await expect(stage.button('Retry')).toHaveCSS('color', 'rgb(255, 255, 255)');
  });

  test('fills a bar from the right in a right-to-left page', async ({ page, stage }) => {
    await page.evaluate(() => {
      document.dir = 'rtl';
      toast.loading('Uploading', { progress: 0.5 });
    });
    const fill = await stage.box(page.locator('.melba-progress'));
    expect(fill.right).toBeCloseTo((await stage.box(page.getByRole('progressbar'))).right);
  });
});
