// What the apps' checks have in common.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, expect } from '@playwright/test';
import { chromiumOptions } from '../chromium.mjs';
import { manifest } from '../project.mjs';
import { run } from '../run.mjs';
import { serve } from '../serve.mjs';
import { libraryFiles } from './source-map.mjs';

export const NATIVE_PEERS = [
  'react-native-gesture-handler',
  'react-native-safe-area-context',
  'react-native-screens',
];

/** The packages at the versions that this repository is developed with. */
export const pinned = (...names) =>
  names.map((name) => `${name}@${manifest.devDependencies[name]}`);

/** Runs the app's own copy of a command, never the checkout's. */
export function runBin(app, name, args, env) {
  run(path.join(app, 'node_modules/.bin', name), args, { cwd: app, env, quiet: true });
}

export function expectAbsent(app, names) {
  const present = names.filter((name) => existsSync(path.join(app, 'node_modules', name)));
  assert.deepEqual(present, [], 'The app was meant to do without these packages.');
}

/** Expects a bundle to hold one build, such as `native esm`, and no second copy of the library. */
export function expectBuild(mapFile, build) {
  const builds = libraryFiles(mapFile)
    .filter((file) => /^dist\/(esm|cjs)\//.test(file))
    .map((file) => `${file.includes('.native.') ? 'native' : 'web'} ${file.split('/')[1]}`);
  assert.deepEqual([...new Set(builds)], [build]);
}

/** Opens a URL, hands its page to `visit`, and expects no error left in the console's list. */
export async function atUrl(url, visit) {
  const browser = await chromium.launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));

    await page.goto(url);
    await visit(page, errors);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

/** Serves a built site, and visits it as `atUrl` does. */
export async function inBrowser(folder, visit) {
  const server = await serve(folder);
  await atUrl(server.url, visit).finally(server.close);
}

/** Presses the site's Save button, and expects a toast that says "Saved". */
export const expectToastInBrowser = (folder) =>
  inBrowser(folder, async (page) => {
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByTestId('melba-toast').getByText('Saved')).toBeInViewport({ ratio: 1 });
  });
