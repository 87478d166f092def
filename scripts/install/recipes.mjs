// Where each recipe goes in templates/expo-router, and what it must do in the browser.
import { expect } from '@playwright/test';

const TOAST_OFFSET_PX = 8;

// What expo-haptics passes to `navigator.vibrate`.
const VIBRATIONS = {
  success: [40, 100, 40],
  warning: [50, 100, 50],
  error: [60, 100, 60, 100, 60],
};

const toastsOf = (page) => page.getByTestId('melba-toast');
const buttonOf = (page, name) => page.getByRole('button', { name, exact: true });
const press = (page, name) => buttonOf(page, name).click();
const openTab = (page, name) => page.getByRole('tab', { name }).click();

/** Expects these toasts and no others. */
const expectToasts = (page, ...texts) => expect(toastsOf(page)).toHaveText(texts);

/**
 * Waits for a `later` toast, and expects that no `unwanted` one came before it. That is looked up
 * once, because an assertion that retries would pass as soon as the unwanted toast timed out.
 */
async function expectNoneBefore(page, later, unwanted) {
  await expect(toastsOf(page).filter({ hasText: later })).toBeVisible();
  expect(await toastsOf(page).filter({ hasText: unwanted }).allTextContents()).toEqual([]);
}

/** The library ignores a second click at one spot within 350 ms, and never a key. */
const pressByKey = (page, name) => buttonOf(page, name).press('Enter');

async function expectToastAbove(page, y) {
  const gap = async () => {
    const box = await toastsOf(page).boundingBox();
    return y - box.y - box.height;
  };
  await expect.poll(gap).toBeCloseTo(TOAST_OFFSET_PX, 0);
}

async function undo(page, api) {
  await press(page, 'Remove note');
  await expect(buttonOf(page, 'Remove note')).toBeHidden();
  await press(page, 'Undo');
  await expect(buttonOf(page, 'Remove note')).toBeVisible();
  await expectToasts(page);
  expect(api.seen).toEqual([]);

  await press(page, 'Remove note');
  await expectToasts(page, /Note deleted/);
  expect(api.seen).toEqual([]);
  await api.answer('/delete/milk', 200);
  await expectToasts(page);
  expect(api.seen).toEqual(['/delete/milk']);
}

/** Starts an upload, and gives its request once the toast shows a part of it as sent. */
async function startUpload(page, api) {
  await press(page, 'Upload');
  const request = await api.next('/upload');
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /^[1-9]\d?$/);
  return request;
}

async function upload(page, api) {
  const cancelled = await startUpload(page, api);
  await press(page, 'Cancel');
  expect(await cancelled.read(), 'the whole file arrived').toBe(false);
  await press(page, 'Greet');
  await expectNoneBefore(page, 'Hello', /Could not|Uploaded/);
  await expectToasts(page, /Hello/);

  for (const [end, outcome] of [
    [(request) => request.answer(201), /^Uploadedfilm.mov$/],
    [(request) => request.answer(500), /^Could not upload film.movThe server answered 500$/],
    [(request) => request.drop(), /^Could not upload film.movNo connection$/],
  ]) {
    await press(page, 'Dismiss all');
    await expectToasts(page);
    await end(await startUpload(page, api));
    await expectToasts(page, outcome);
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  }
}

async function fetchErrors(page, api) {
  await press(page, 'Fetch and abort');
  await expectNoneBefore(page, 'Aborted', 'No connection');

  for (const [end, outcome] of [
    [(request) => request.answer(500), /Request failed.*20/],
    [(request) => request.drop(), /No connection.*20/],
  ]) {
    await press(page, 'Dismiss all');
    await press(page, 'Fetch twenty');
    for (let count = 0; count < 20; count++) await end(await api.next('/feed'));
    await expectToasts(page, outcome);
  }
}

async function queries(page, api) {
  const expectStatus = (text) => expect(page.getByText(text)).toBeVisible();
  await api.answer('/users', 500);
  await api.answer('/teams', 500);
  await expectStatus('teams: error');
  await expectToasts(page, /Could not load.*HTTP 500.*Retry/);

  await pressByKey(page, 'Retry');
  await expectToasts(page);
  await api.answer('/teams', 500);
  await expectToasts(page, /Could not load/);
  // The mouse stops the toast's time, so from here only the recipe can close it.
  await toastsOf(page).hover();
  await api.answer('/users', 200);
  await expectStatus('users: success');
  await buttonOf(page, 'Retry').click({ trial: true });

  await pressByKey(page, 'Refetch teams');
  await api.answer('/teams', 200);
  await expectToasts(page);

  await press(page, 'Prefetch');
  await api.answer('/later', 500);
  await expectNoneBefore(page, 'Prefetched', 'Could not load');

  await press(page, 'Rename');
  await api.answer('/rename', 500);
  await expect(toastsOf(page).filter({ hasText: 'Could not save' })).toContainText('HTTP 500');
}

async function haptics(page, api) {
  const vibrations = [];
  await page.exposeFunction('onVibrate', (pattern) => vibrations.push(pattern));
  await page.evaluate(() => void (navigator.vibrate = globalThis.onVibrate));
  const expectVibrations = (...types) =>
    expect.poll(() => vibrations).toEqual(types.map((type) => VIBRATIONS[type]));

  const request = await startUpload(page, api);
  await expectVibrations();
  await request.answer(200);
  await expectVibrations('success');

  await press(page, 'Save');
  await api.answer('/profile', 500);
  await expect(toastsOf(page).filter({ hasText: 'Not saved' })).toBeVisible();
  await expectVibrations('success', 'error');

  await press(page, 'Warn');
  await press(page, 'Warn');
  await expectVibrations('success', 'error', 'warning', 'warning');
}

async function rootLayout(page) {
  await press(page, 'Check out');
  await press(page, 'Place order');
  await expect(page).toHaveURL(/\/checkout$/);
  await press(page, 'View');
  await expect(page.getByText('Your orders')).toBeVisible();
  await expectToasts(page);
}

async function tabBar(page) {
  const { height } = page.viewportSize();
  const bar = await page.getByRole('tablist').locator('..').boundingBox();
  expect(height - bar.y).toBeGreaterThan(40);

  await press(page, 'Greet');
  await expectToastAbove(page, bar.y);
  await press(page, 'Check out');
  await expectToastAbove(page, height);
  await page.goBack();
  await expectToastAbove(page, bar.y);
  await openTab(page, 'Profile');
  await expect(buttonOf(page, 'Save')).toBeVisible();
  await expectToastAbove(page, bar.y);
}

async function screenToasts(page, api) {
  await press(page, 'Save');
  await api.answer('/profile', 200);
  // The mouse stops the toast's time, so only leaving the screen can close it.
  await toastsOf(page).hover();
  await page.getByRole('tab', { name: 'Home' }).press('Enter');
  await expectToasts(page);

  await openTab(page, 'Profile');
  await press(page, 'Save');
  const slow = await api.next('/profile');
  await openTab(page, 'Home');
  await Promise.all([page.waitForEvent('requestfinished'), slow.answer(200)]);
  await press(page, 'Greet');
  await expectNoneBefore(page, 'Hello', 'Saved');

  await openTab(page, 'Profile');
  await press(page, 'Save');
  await api.answer('/profile', 200);
  await expect(toastsOf(page).filter({ hasText: 'Saved' })).toBeVisible();
}

async function symbols(page) {
  await press(page, 'Archive');
  // The code point of "archive" in Material Symbols.
  const glyph = toastsOf(page).getByText('\ue149');
  await expect(glyph).toBeVisible();
  await expect(glyph).toHaveCSS('font-family', /MaterialSymbols/);
}

async function headlessHost(page) {
  await press(page, 'Show two');
  await expect(buttonOf(page, 'First')).toBeVisible();
  expect(await buttonOf(page, 'Second').count()).toBe(0);
  expect(await toastsOf(page).count()).toBe(0);
  await press(page, 'First');
  await expect(buttonOf(page, 'Second')).toBeVisible();
  await expect(buttonOf(page, 'First')).toBeHidden();
  await expect(buttonOf(page, 'Second')).toBeHidden({ timeout: 15_000 });
}

async function offline(page) {
  await press(page, 'Toggle network');
  await press(page, 'Greet');
  await expect(toastsOf(page)).toHaveCount(2);
  await press(page, 'Dismiss all');
  await expectToasts(page, /You are offline/);
  await expect(toastsOf(page)).toBeInViewport({ ratio: 1 });
  await press(page, 'Toggle network');
  await expectToasts(page);
}

/** By heading in docs/recipes.md: a file for each of its blocks, and the route that `check` starts on. */
export const recipes = {
  Undo: { files: ['recipes/undo.ts'], route: '/notes', check: undo },
  'An upload with Cancel': { files: ['recipes/upload.ts'], route: '/', check: upload },
  'Errors from a fetch interceptor': {
    files: ['recipes/fetch.ts'],
    route: '/',
    check: fetchErrors,
  },
  'TanStack Query': { files: ['recipes/query.ts'], route: '/queries', check: queries },
  Haptics: { files: ['recipes/haptics.tsx'], route: '/haptics', check: haptics },
  'Expo Router': { files: ['app/_layout.tsx', 'recipes/order.ts'], route: '/', check: rootLayout },
  'Above a tab bar': { files: ['app/(tabs)/_layout.tsx'], route: '/', check: tabBar },
  "Closing a screen's toasts with the screen": {
    files: ['recipes/screen.tsx'],
    route: '/profile',
    check: screenToasts,
  },
  'SF Symbols and Material icons': { files: ['recipes/symbols.tsx'], route: '/', check: symbols },
  'A headless host': { files: ['recipes/headless.tsx'], route: '/banner', check: headlessHost },
};

/** The sample of `<Toast>` in docs/api.md. */
export const offlineNotice = { files: ['recipes/offline.tsx'], route: '/', check: offline };
