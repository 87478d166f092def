// Takes the pictures in docs/images from the playground. Run `npm start` first.
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.mjs';
import { fromRoot } from './project.mjs';

const url = process.argv[2] ?? 'http://127.0.0.1:8080/';
const browser = await chromium.launch(await chromiumOptions());

async function shoot(address, colorScheme, viewport, clip, arrange) {
  const page = await browser.newPage({ viewport, colorScheme, deviceScaleFactor: 2 });
  await page.goto(address);
  await page.addStyleTag({ content: '* { font-family: Inter, system-ui !important }' });
  await arrange(page);
  await page.waitForTimeout(1200);
  const picture = await page.screenshot({ clip });
  return `<img width="${clip.width}" src="data:image/png;base64,${picture.toString('base64')}">`;
}

/** Saves a scene in light and dark, side by side. */
async function save(name, address, ...scene) {
  const halves = [await shoot(address, 'light', ...scene), await shoot(address, 'dark', ...scene)];
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(`<p style="display: inline-flex">${halves.join('')}</p>`);
  await page.locator('p').screenshot({ path: fromRoot('docs/images', name) });
}

function showToasts() {
  const { React, melba, render } = globalThis.lab;
  const { toast } = melba;
  render(React.createElement(melba.Toaster, { offset: 24 }));
  toast.info('In the kitchen');
  toast.warning('Two peaches left');
  toast.success('Saved', 'Your profile is up to date');
  toast('Recipe deleted', { position: 'center', action: { label: 'Undo' } });
  toast.loading('Uploading menu.pdf', { position: 'bottom', progress: 0.64 });
}

const card = { width: 420, height: 304 };
await save('toasts.png', `${url}?lab`, card, { x: 0, y: 0, ...card }, async (page) => {
  await page.waitForFunction(() => globalThis.lab);
  await page.evaluate(showToasts);
});

const phoneTop = { x: 0, y: 52, width: 440, height: 190 };
await save('island.png', url, { width: 440, height: 800 }, phoneTop, async (page) => {
  await page.getByRole('button', { name: 'Dynamic Island' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Success' }).click();
});

await browser.close();
