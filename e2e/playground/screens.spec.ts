import { expect, stageOn, test } from '../stage';
import { expectPasteable } from './snippets';

const screenCode = (page) => page.getByTestId('screen-code').last().innerText();

test('a toast from a nested modal is still there when both have closed', async ({
  page,
  errors: _errors,
}) => {
  const { button, cards, box } = stageOn(page);
  await page.goto('/');
  await button('Modals').click();
  // It is a dialog, with the page showing through on every side.
  const sheet = await box(page.getByTestId('sheet'));
  const { width, height } = page.viewportSize()!;
  expect(
    Math.min(sheet.left, sheet.top, width - sheet.right, height - sheet.bottom),
  ).toBeGreaterThan(48);
  await expect(page.getByRole('dialog')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  expectPasteable(await screenCode(page));

  await button('Open another modal').click();
  await expect(page.getByRole('heading', { name: 'Modal 2' })).toBeInViewport();
  await button('Show a toast').last().click();
  await cards.hover();
  await button('Done').last().dispatchEvent('click');
  await expect(button('Done')).toHaveCount(1);
  await button('Done').dispatchEvent('click');
  await expect(cards).toContainText(['Hello from modal 2']);
});

test('the page for plain React keeps the theme, and has custom content and a countdown', async ({
  page,
  errors: _errors,
}) => {
  const { button, card } = stageOn(page);
  const code = page.getByTestId('toast-code');
  await page.goto('/');
  await button('Switch to the dark theme').click();
  await page.reload();
  await expect(button('Switch to the light theme')).toBeVisible();
  await page.getByRole('link', { name: 'Plain React' }).click();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');

  await button('Custom content').click();
  await page.getByTestId('dessert').getByRole('button', { name: 'Order' }).click();
  await expect(page.getByTestId('dessert')).toHaveCount(0);
  await button('Send code').click();
  expectPasteable(await code.innerText(), 'dom');
  await expect(card('Code sent to')).toBeVisible();
  await expect(page.getByText(/Resend in \d/)).toBeVisible();

  await button('Switch the theme').dispatchEvent('click');
  await page.getByRole('link', { name: 'React Native' }).press('Enter');
  await expect(button('Switch to the dark theme')).toBeVisible();
});

test('on a landscape phone, the sign-in form sends a code, and the island queues toasts', async ({
  page,
  errors: _errors,
}) => {
  const { button, cards } = stageOn(page);
  await page.setViewportSize({ width: 844, height: 390 });
  await page.goto('/');
  await button('Sign-in form').click();
  expectPasteable(await screenCode(page));
  await page.getByLabel('Email').fill('me@example.com');
  await button('Send code').click();
  await expect(cards).toHaveText(['Code sent to me@example.com']);
  await expect(page.getByText(/Resend in/)).toBeVisible();
  await button('Done').click();

  await button('Dynamic Island').click();
  expect(await screenCode(page)).toContain('<IslandToaster');
  expectPasteable(await screenCode(page));
  for (const control of await page.getByTestId('phone').getByRole('button').all()) {
    await expect(control).toBeInViewport({ ratio: 1 });
  }
  await page.getByRole('dialog').getByRole('button', { name: 'Action' }).click();
  await expect(page.getByTestId('melba-island')).toBeVisible();
  expect(await screenCode(page)).toContain('Recipe deleted');
  const outline = page.getByTestId('melba-island').last().locator('> *').first();
  await expect(outline).toHaveCSS('background-color', 'rgb(72, 72, 79)');
  await page.getByRole('dialog').getByRole('radio', { name: 'dark' }).click();
  await expect(outline).not.toHaveCSS('background-color', 'rgb(72, 72, 79)');
  await page.getByRole('dialog').getByRole('button', { name: 'Five in a row' }).click();
  await expect(page.getByText(/\d more in the queue/)).toBeInViewport();
});

test('a toast sits above the tab bar, and moves down when that goes', async ({
  page,
  errors: _errors,
}) => {
  const { button, cards, box } = stageOn(page);
  const OFFSET = 8;
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('/');
  // This opens the code dock, whose inset must not apply while the screen covers it.
  await button('Dismiss all').click();
  await button('Tab bar').click();
  expectPasteable(await screenCode(page));
  await button('Add a dessert').click();
  const tabBar = await box(page.getByRole('tablist', { name: 'Restaurant' }));
  expect(tabBar.bottom).toBe(page.viewportSize()!.height);
  expect((await box(cards)).bottom).toBeCloseTo(tabBar.top - OFFSET, 0);

  await page.getByRole('tab', { name: 'Basket' }).click();
  await expect(page.getByRole('heading', { name: 'Basket' })).toBeVisible();
  await page.getByRole('switch', { name: '<TabBar />' }).click();
  expect((await box(cards)).bottom).toBeCloseTo(tabBar.bottom - OFFSET, 0);
});
