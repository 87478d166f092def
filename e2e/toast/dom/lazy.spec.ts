// The app is split into chunks, and the test decides when the renderer's chunk arrives.
import path from 'node:path';
import { buildSync } from 'esbuild';
import { expect, stageOn, test } from '../../stage';

let chunks;

test.beforeAll(() => {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(__dirname, '../../apps/lazy.tsx')],
    alias: { 'react-native-melba': path.join(__dirname, '../../../src/entries') },
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    format: 'esm',
    outdir: 'out',
    bundle: true,
    splitting: true,
    write: false,
  });
  chunks = new Map(outputFiles.map((file) => [path.basename(file.path), file.text]));
});

/** Opens the app on a page that is never idle, unless the test calls `becomeIdle()` in it. */
async function open(page, beforeRenderer = () => true) {
  const requests = [];
  await page.route('**/lazy/*', async (route) => {
    const name = path.basename(new URL(route.request().url()).pathname);
    if (name === 'index.html') {
      const body = `<!doctype html><link rel="icon" href="data:,"><div id="root"></div>
        <script>window.requestIdleCallback = (run) => void (window.becomeIdle = run)</script>
        <script type="module" src="lazy.js"></script>`;
      return route.fulfill({ contentType: 'text/html', body });
    }
    if (name.startsWith('Toaster') && !(await beforeRenderer(requests.push(name))))
      return route.abort();
    return route.fulfill({ contentType: 'text/javascript', body: chunks.get(name) });
  });
  await page.goto('/lazy/index.html');
  await page.getByLabel('Draft').fill('Kept');
  return { requests, ...stageOn(page) };
}

test('the renderer is imported when the page is idle', async ({ page, errors: _errors }) => {
  const { requests } = await open(page);
  expect(requests).toEqual([]);
  await page.evaluate(() => becomeIdle());
  await expect(page.locator('[data-melba-toaster]')).toHaveCount(1);
  await expect(page.getByLabel('Draft')).toHaveValue('Kept');
});

test('the first toast imports it, waits, and keeps its time', async ({ page, errors: _errors }) => {
  await page.clock.install();
  const download = Promise.withResolvers();
  const { requests, cards } = await open(page, () => download.promise);
  await page.evaluate(() => toast('Saved', { duration: 600_000 }));
  await expect.poll(() => requests).toHaveLength(1);
  await page.clock.fastForward(3_600_000);
  download.resolve(true);
  await expect(cards).toHaveText('Saved');
  await expect(cards).toHaveAttribute('data-position', 'top');
  await page.clock.fastForward(500_000);
  await expect(cards).toHaveAttribute('data-state', 'open');
});

for (const [cause, retry] of [
  ['the next toast', () => toast('Second')],
  ['the return of the network', () => dispatchEvent(new Event('online'))],
]) {
  test(`a failed import leaves the app, and is tried again at ${cause}`, async ({
    page,
    errors,
  }) => {
    let isOnline = false;
    const { card } = await open(page, () => isOnline);
    await page.evaluate(() => toast('First'));
    await expect.poll(() => errors.join()).toContain('[melba]');
    isOnline = true;
    await page.evaluate(retry);
    await expect(card('First')).toHaveCount(1);
    await expect(page.getByLabel('Draft')).toHaveValue('Kept');
    errors.length = 0;
  });
}
