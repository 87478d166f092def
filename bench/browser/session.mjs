import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium.mjs';
import { serve } from '../../scripts/serve.mjs';

// Long enough for the work of loading to end before anything is measured.
const SETTLE = 500;

export async function withBrowser(work) {
  const browser = await chromium.launch(await chromiumOptions());
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** Opens a built app in a page that shares nothing with earlier ones, and fails if the app throws. */
export async function withFreshPage(browser, app, work) {
  const server = await serve(app.folder);
  const page = await browser.newPage({ viewport: app.viewport });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  try {
    await page.goto(server.url);
    await page.waitForFunction(`document.body.textContent.includes('Ready')`);
    await page.waitForTimeout(SETTLE);
    const result = await work(page);
    if (errors.length > 0) throw new Error('The page threw.');
    return result;
  } catch (error) {
    throw new Error([`The app on ${app.name} failed.`, ...errors].join('\n'), { cause: error });
  } finally {
    await page.close();
    server.close();
  }
}
