// Takes the pictures in docs/images from the playground. Run `npm start` first, and install Inter.
//   node scripts/pictures.mjs [name…]   takes those pictures, or all of them
//   PLAYGROUND_PORT                     the playground's port, if it is not 8080
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.mjs';
import { SCENE_WIDTH_PX, SCENES } from './pictures/scenes.mjs';
import { filmToasts } from './pictures/toasts.mjs';
import { animatedWebp } from './pictures/webp.mjs';
import { fromRoot } from './project.mjs';

const LAB_URL = `http://127.0.0.1:${process.env.PLAYGROUND_PORT || 8080}/?lab`;
const BACKGROUNDS = { light: '#ffe3cf', dark: '#261519' };
const SCALE = 2;
const QUALITY = 60;
const SETTLE_MS = 1500;

const allNames = ['toasts', ...Object.keys(SCENES)];
const names = process.argv.length > 2 ? process.argv.slice(2) : allNames;
const unknown = names.find((name) => !allNames.includes(name));
if (unknown)
  throw new Error(`There is no picture "${unknown}". Choose from ${allNames.join(', ')}.`);

const browser = await chromium.launch(await chromiumOptions());

async function openLab(options) {
  const page = await browser.newPage({ deviceScaleFactor: SCALE, ...options });
  await page.goto(LAB_URL);
  await page.addStyleTag({ content: ':not(code) { font-family: Inter, system-ui !important }' });
  await page.waitForFunction(() => globalThis.lab);
  return page;
}

async function takeFilm() {
  return animatedWebp(await filmToasts(await openLab({ viewport: { width: 440, height: 270 } })));
}

async function takeHalf({ height, draw, presses = [] }, colorScheme) {
  const page = await openLab({ viewport: { width: SCENE_WIDTH_PX, height: 800 }, colorScheme });
  const background = BACKGROUNDS[colorScheme];
  await page.addStyleTag({
    content: `body { background: ${background} !important } #root { height: ${height}px !important }`,
  });
  await page.evaluate(draw, colorScheme);
  for (const testId of presses) await page.getByTestId(testId).click();
  await page.waitForTimeout(SETTLE_MS);
  const png = await page.screenshot({ clip: { x: 0, y: 0, width: SCENE_WIDTH_PX, height } });
  await page.close();
  return `<img width="${SCENE_WIDTH_PX}" src="data:image/png;base64,${png.toString('base64')}">`;
}

/** The scene in light and in dark, side by side. */
async function takeStill(scene) {
  const halves = [await takeHalf(scene, 'light'), await takeHalf(scene, 'dark')];
  const viewport = { width: 2 * SCENE_WIDTH_PX, height: scene.height };
  const page = await browser.newPage({ deviceScaleFactor: SCALE, viewport });
  await page.setContent(`<body style="display: flex; margin: 0">${halves.join('')}</body>`);
  // Playwright's own screenshots cannot be WebP.
  const devtools = await page.context().newCDPSession(page);
  const { data } = await devtools.send('Page.captureScreenshot', {
    format: 'webp',
    quality: QUALITY,
    clip: { x: 0, y: 0, ...viewport, scale: SCALE },
  });
  return Buffer.from(data, 'base64');
}

for (const name of names) {
  const picture = name === 'toasts' ? await takeFilm() : await takeStill(SCENES[name]);
  writeFileSync(fromRoot(`docs/images/${name}.webp`), picture);
}
await browser.close();
