import { expect, stageOn, test } from '../stage';

test('a toast from a nested modal is still there when both have closed', async ({
  page,
  errors: _errors,
}) => {
  const { button, cards } = stageOn(page);
  await page.goto('/');
  await button('Modals').click();
  await button('Open another modal').click();
  await expect(page.getByRole('heading', { name: 'Modal 2' })).toBeInViewport();
  await button('Show a toast').last().click();
  await cards.hover();
  await button('Done').last().dispatchEvent('click');
  await expect(button('Done')).toHaveCount(1);
  await button('Done').dispatchEvent('click');
  await expect(cards).toContainText(['Hello from modal 2']);
});

test('the page for plain React is linked, and shows a toast and its code', async ({
  page,
  errors: _errors,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Plain React' }).click();
  await page.getByRole('button', { name: 'Close button' }).click();
  await expect(page.getByTestId('melba-toast')).toHaveText('Here until you close it');
  await expect(page.getByTestId('toast-code')).toContainText('duration: Infinity');
});

test('the sign-in form sends a code, and the drawn phone shows the island', async ({
  page,
  errors: _errors,
}) => {
  const { button, cards } = stageOn(page);
  await page.goto('/');
  await button('Sign-in form').click();
  await page.getByLabel('Email').fill('me@example.com');
  await button('Send code').click();
  await expect(cards).toHaveText(['Code sent to me@example.com']);
  await expect(page.getByText(/Resend in/)).toBeVisible();
  await button('Done').click();

  await button('Dynamic Island').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Action' }).click();
  await expect(page.getByTestId('melba-island')).toBeVisible();
  const outline = page.getByTestId('melba-island').last().locator('> *').first();
  await expect(outline).toHaveCSS('background-color', 'rgb(72, 72, 79)');
  await page.getByRole('dialog').getByRole('radio', { name: 'dark' }).click();
  await expect(outline).not.toHaveCSS('background-color', 'rgb(72, 72, 79)');
});

test("the bell's badge counts a message, which its inbox lists", async ({
  page,
  errors: _errors,
}) => {
  const { button } = stageOn(page);
  await page.goto('/');
  await button('Toast and inbox').click();
  await expect(page.getByRole('img', { name: '1 unread' })).toBeAttached();
  await button('Open the inbox').click();
  await expect(page.getByTestId('melba-inbox')).toContainText('Your order has shipped');
});

test('a toast sits above the tab bar, and moves down when that goes', async ({
  page,
  errors: _errors,
}) => {
  const { button, cards, box } = stageOn(page);
  const OFFSET = 8;
  await page.goto('/');
  await button('Tab bar').click();
  await button('Add a dessert').click();
  const tabBar = await box(page.getByRole('tablist', { name: 'Restaurant' }));
  expect(tabBar.bottom).toBe(page.viewportSize()!.height);
  expect((await box(cards)).bottom).toBeCloseTo(tabBar.top - OFFSET, 0);

  await page.getByRole('tab', { name: 'Basket' }).click();
  await expect(page.getByRole('heading', { name: 'Basket' })).toBeVisible();
  await page.getByRole('switch', { name: '<TabBar />' }).click();
  expect((await box(cards)).bottom).toBeCloseTo(tabBar.bottom - OFFSET, 0);
});
