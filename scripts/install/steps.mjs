// What the apps' checks have in common.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, expect } from '@playwright/test';
import { chromiumOptions } from '../chromium.mjs';
import { manifest } from '../project.mjs';
import { serve } from '../serve.mjs';

/** The packages at the versions that this repository is developed with. */
export const pinned = (...names) =>
  names.map((name) => `${name}@${manifest.devDependencies[name]}`);

export function expectAbsent(app, names) {
  const present = names.filter((name) => existsSync(path.join(app, 'node_modules', name)));
  assert.deepEqual(present, [], 'The app was meant to do without these packages.');
}

/** Opens a built site, presses its Save button, and expects a toast that says "Saved". */
export async function expectToastInBrowser(folder) {
  const browser = await chromium.launch(await chromiumOptions());
  const server = await serve(folder);
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));

    await page.goto(server.url);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByTestId('melba-toast').getByText('Saved')).toBeInViewport({ ratio: 1 });
    assert.deepEqual(errors, []);
  } finally {
    server.close();
    await browser.close();
  }
}
