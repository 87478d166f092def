import { test as base, expect, type Page } from '@playwright/test';
import { expectPasteable } from './snippets';

const test = base.extend({
  page: async ({ page }, run) => {
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto('/');
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    await run(page);
    expect(errors).toEqual([]);
  },
});

const toasts = (page: Page) => page.getByTestId(/^(melba-toast|dessert)$/);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const choose = (page: Page, group: string, name: string) =>
  page.getByRole('radiogroup', { name: group }).getByRole('radio', { name, exact: true }).click();

for (const [label, outcome] of [
  ['Promise resolves', 'Order placed'],
  ['Promise rejects', 'The card was declined'],
  ['Update in place', 'Dessert is served'],
  ['Upload progress', 'Uploaded'],
] as const) {
  test(`"${label}" ends in one toast that says "${outcome}"`, async ({ page }) => {
    await button(page, label).click();
    await expect(toasts(page)).toContainText([outcome], { timeout: 10_000 });
    await expect(toasts(page)).toHaveCount(1);
  });
}

test('each position moves the toast and shows in the code', async ({ page }) => {
  const { width, height } = page.viewportSize()!;
  const positionOfToast = async () => {
    const box = await toasts(page).first().boundingBox();
    if (!box || (await toasts(page).count()) > 1) return 'moving';
    const row = ['top', 'center', 'bottom'][Math.floor((3 * (box.y + box.height / 2)) / height)];
    const side = ['-left', '', '-right'][Math.floor((3 * (box.x + box.width / 2)) / width)];
    return `${row}${side}`;
  };

  const others = ['top-left', 'top-right', 'center', 'bottom-left', 'bottom', 'bottom-right'];
  for (const position of [...others, 'top']) {
    // By keyboard, since the last toast may cover the control.
    await page.getByRole('radio', { name: position, exact: true }).press('Space');
    await expect.poll(positionOfToast).toBe(position);
    await expect(page.getByTestId('toaster-code')).toContainText(
      position === 'top' ? '<Toaster />' : `<Toaster position="${position}" />`,
    );
  }
});

test('every switch previews a toast, and a reset clears the code', async ({ page }) => {
  for (const name of ['tinted', 'defaults', 'renderToast']) {
    await page.getByRole('switch', { name }).press('Space');
    await expect(page.getByTestId('toaster-code')).toContainText(name);
    await expect(toasts(page).first()).toBeVisible();
  }
  expectPasteable(await page.getByTestId('toaster-code').innerText());
  await button(page, 'Reset the Toaster').click();
  await expect(page.getByTestId('toaster-code')).toContainText('<Toaster />');
});

test('the hook counts queued toasts, and "Dismiss all" closes them', async ({ page }) => {
  await choose(page, 'overflow', 'queue');
  await expect(page.getByText('3 shown, 2 waiting')).toBeVisible();
  await button(page, 'Dismiss all').click();
  await expect(page.getByText('0 shown, 0 waiting')).toBeVisible();
  await expect(toasts(page)).toHaveCount(0);
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 320, height: 568 }, hasTouch: true, colorScheme: 'dark' });

  test('the code of the last toast comes into view', async ({ page }) => {
    await button(page, 'Warning').tap();
    await expect(toasts(page)).toBeInViewport();
    await expect(page.getByTestId('toast-code')).toBeInViewport();
    await expect(page.getByTestId('toast-code')).toContainText('toast.warning');
    await page.getByRole('tab', { name: 'Your Toaster' }).tap();
    await expect(page.getByTestId('toaster-code')).toContainText('<Toaster />');
  });

  test('every control fits the width', async ({ page }) => {
    const overflowing = await page
      .locator('button, [role=radio], [role=switch], [role=heading]')
      .evaluateAll((all) =>
        all
          .filter((element) => element.getBoundingClientRect().right > window.innerWidth)
          .map((element) => element.textContent),
      );
    expect(overflowing).toEqual([]);
  });
});
