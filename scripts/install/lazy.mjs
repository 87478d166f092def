/* global window */
import { expect } from '@playwright/test';

/** Only the renderer's code has this class name. */
const RENDERER = 'melba-stack';

/** Drives the manual's sample for `/dom/lazy` in a real bundler's build, offline and then online. */
export async function lazyToaster(page, errors) {
  const scripts = [];
  // With a route, the browser's cache is off, so the reload fetches every script again.
  await page.route('**/*.js', (route) => route.fallback());
  await page.addInitScript(() => (window.requestIdleCallback = () => 0));
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  await page.reload({ waitUntil: 'networkidle' });
  const hasRenderer = async () =>
    (await Promise.all(scripts.map((script) => script.text().catch(() => '')))).some((code) =>
      code.includes(RENDERER),
    );
  expect(scripts).not.toHaveLength(0);
  expect(await hasRenderer(), 'The first load holds the renderer.').toBe(false);

  const save = page.getByRole('button', { name: 'Save' });
  await page.context().setOffline(true);
  await save.click();
  await expect.poll(() => errors.join()).toContain('[melba]');
  await expect(save).toBeVisible();

  await page.context().setOffline(false);
  await save.click();
  await expect(page.getByTestId('melba-toast')).toHaveText('Saved×2');
  expect(await hasRenderer()).toBe(true);
  errors.length = 0;
}
