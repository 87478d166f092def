// Takes the pictures in docs/images from the playground. Run `npm start` first, and install Inter.
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.mjs';
import { filmToasts } from './pictures/toasts.mjs';
import { animatedWebp } from './pictures/webp.mjs';
import { fromRoot } from './project.mjs';

const url = process.argv[2] ?? 'http://127.0.0.1:8080/';
const browser = await chromium.launch(await chromiumOptions());

async function open(address, options) {
  const page = await browser.newPage({ deviceScaleFactor: 2, ...options });
  await page.goto(address);
  await page.addStyleTag({ content: ':not(code) { font-family: Inter, system-ui !important }' });
  return page;
}

async function saveToasts() {
  const page = await open(`${url}?lab`, { viewport: { width: 440, height: 270 } });
  writeFileSync(fromRoot('docs/images/toasts.webp'), animatedWebp(await filmToasts(page)));
}

async function shootIsland(colorScheme) {
  const clip = { x: 0, y: 52, width: 440, height: 190 };
  const page = await open(url, { viewport: { width: 440, height: 800 }, colorScheme });
  await page.getByRole('button', { name: 'Dynamic Island' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Success' }).click();
  await page.waitForTimeout(1200);
  const picture = await page.screenshot({ clip });
  return `<img width="${clip.width}" src="data:image/png;base64,${picture.toString('base64')}">`;
}

async function saveIsland() {
  const halves = [await shootIsland('light'), await shootIsland('dark')];
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(`<p style="display: inline-flex">${halves.join('')}</p>`);
  await page.locator('p').screenshot({ path: fromRoot('docs/images/island.png') });
}

await saveToasts();
await saveIsland();
await browser.close();
