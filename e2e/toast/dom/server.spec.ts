import { spawnSync } from 'node:child_process';
import { bundle, openDomPage } from '../../domPage';
import { expect, test } from '../../stage';

const STRICT = { 'Content-Security-Policy': "default-src 'self'" };

/** What one server process gives for two requests, of which only the first fires a toast. */
function twoResponses(): { html: string; titles: string[] }[] {
  // It also has to exit by itself, which a timer left running would delay.
  const server = spawnSync(process.execPath, { input: bundle('server.tsx', 'node') });
  expect(String(server.stderr)).toBe('');
  return JSON.parse(String(server.stdout));
}

test("a server's HTML holds no toasts, though getAll() sees an earlier request's", () => {
  const [first, second] = twoResponses();
  for (const { html } of [first, second]) {
    expect(html).toContain('Inline');
    expect(html).toMatch(/<output>0\D/);
    expect(html).not.toContain('secret');
  }
  expect(second.titles).toEqual(["The first request's secret"]);
});

test('a page from a server hydrates cleanly under a strict CSP, with its own toasts only', async ({
  page,
  errors,
}) => {
  const [{ html }] = twoResponses();
  await openDomPage(page, { app: 'client.tsx', html, headers: STRICT });
  await expect(page.getByTestId('melba-toast')).toHaveText(['Fired before hydration']);
  await expect(page.getByTestId('melba-toast')).toHaveCSS('padding', '14px 16px');
  await expect(page.getByRole('status')).toHaveText('1 open');

  // The server knows nothing of a wait that the tab has stored.
  await page.getByText('Send code').click();
  await expect(page.getByText(/Resend in/)).toBeVisible();
  await page.reload();
  await expect(page.getByText(/Resend in/)).toBeDisabled();
  expect(errors).toEqual([]);

  // The policy is really in force.
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => errors.splice(0).join()).toContain('Content Security Policy');
});

test('with a nonce, the styles are in an element that the CSP accepts', async ({
  page,
  errors,
}) => {
  await openDomPage(page, {
    headers: { 'Content-Security-Policy': "style-src 'self' 'nonce-abc123'" },
  });
  await page.evaluate(() => {
    lab.render(lab.React.createElement(lab.melba.Toaster, { nonce: 'abc123' }));
    lab.melba.toast.loading('Saving', { accent: 'red', progress: 0.5 });
  });
  await expect(page.getByTestId('melba-toast')).toHaveCSS('padding', '14px 16px');
  expect(await page.locator('style').evaluate((style) => style.nonce)).toBe('abc123');
  expect(errors).toEqual([]);
});
