// What each page of templates/next does in a browser.
import { expect } from '@playwright/test';
import { lazyToaster } from './lazy.mjs';

const toastsOf = (page) => page.getByTestId('melba-toast');

/** A button has no handler before this. */
const hydration = (page) => expect(page.locator('html')).toHaveAttribute('data-hydrated');

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** Shows a toast by the page's `toast`, in place of any other, and returns its card. */
async function fire(page, options = {}) {
  await hydration(page);
  await page.evaluate(() => globalThis.toast.dismissAll());
  await expect(toastsOf(page)).toHaveCount(0);
  await page.evaluate((own) => globalThis.toast('Fired', { duration: 0, ...own }), options);
  return toastsOf(page);
}

async function expectCss(element, properties) {
  for (const [name, value] of Object.entries(properties)) {
    await expect(element).toHaveCSS(name, value);
  }
}

async function firstSample(page) {
  await hydration(page);
  await press(page, 'Save');
  await expect(toastsOf(page).getByText('Saved')).toBeInViewport({ ratio: 1 });
  await expect(toastsOf(page)).toHaveCSS('padding', '14px 16px');
}

async function shadowRoot(page) {
  const card = await fire(page);
  await expect(card).toBeInViewport({ ratio: 1 });
  await expect(card).toHaveCSS('padding', '14px 16px');
  expect(await card.evaluate((element) => element.getRootNode().host?.id)).toBe('widget');
}

async function variables(page) {
  await expectCss(await fire(page, { type: 'error' }), {
    'background-color': 'rgb(255, 250, 245)',
    'border-radius': '8px',
    'border-color': 'rgb(220, 20, 60)',
  });
}

async function tailwind(page) {
  await expectCss(await fire(page), {
    'border-radius': '0px',
    'box-shadow': /0px 20px 25px -5px/,
    // The card's own rules outlast the preflight.
    padding: '14px 16px',
    'border-width': '1px',
  });
}

async function shadcn(page) {
  const radiusWith = async (options, radius) =>
    expect(await fire(page, options)).toHaveCSS('border-radius', radius);
  await radiusWith({}, '10px');
  await radiusWith({ classNames: { toast: 'rounded-md' } }, '8px');
  await radiusWith({ styles: { toast: { borderRadius: 3 } } }, '3px');

  const card = await fire(page, {
    description: 'Details',
    action: { label: 'Undo' },
    styles: { toast: { padding: 20 } },
  });
  await expectCss(card, { 'border-radius': '10px', padding: '20px' });

  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveClass(colorScheme);
    await expectThemeColors(page, card);
    await expect(card).toHaveCSS('color-scheme', colorScheme);
  }

  // The user's choice is against the system's, which is still dark.
  await press(page, 'Light');
  await expect(card).toHaveCSS('color-scheme', 'light');
  await expectThemeColors(page, card);
}

/** Compares a card with the page's swatches, which have the theme's own classes. */
async function expectThemeColors(page, card) {
  const pairs = [
    [card, 'popover', ['background-color', 'color', 'border-color']],
    [card.getByText('Details'), 'muted', ['color']],
    [card.getByRole('button', { name: 'Undo' }), 'primary', ['background-color', 'color']],
  ];
  for (const [element, swatch, names] of pairs) {
    for (const name of names) {
      const value = await page
        .getByTestId(swatch)
        .evaluate((node, own) => globalThis.getComputedStyle(node)[own], name);
      await expect(element, `${name} of ${swatch}`).toHaveCSS(name, value);
    }
  }
}

async function serverAction(page, errors) {
  await hydration(page);
  // Some toasts close at once, so the page keeps a list of every one that there was.
  await page.evaluate(() => {
    const { toast } = globalThis;
    globalThis.seen = new Set();
    toast.subscribe(() => toast.getAll().forEach(({ type }) => globalThis.seen.add(type)));
  });

  /** Sends the form, and holds its request back until the loading toast is drawn. */
  async function save(title) {
    await page.evaluate(() => (globalThis.toast.dismissAll(), globalThis.seen.clear()));
    await expect(toastsOf(page)).toHaveCount(0);
    const request = new Promise((hold) => page.route('**/posts/new', hold, { times: 1 }));
    await page.getByLabel('Title').fill(title);
    await press(page, 'Save');
    await expect(toastsOf(page)).toHaveText(['Saving']);
    await (await request).continue();
  }

  async function expectOutcome(type, title) {
    await expect(toastsOf(page)).toHaveText([title]);
    await expect(toastsOf(page)).toHaveAttribute('data-type', type);
  }

  await save('Hello');
  await expectOutcome('success', 'Saved');

  await save('');
  await expectOutcome('error', 'A post needs a title');

  await save('Break the database');
  await expectOutcome('error', 'Could not save');
  expect(errors.splice(0)).toEqual([expect.stringContaining('status of 500')]);

  await page.getByLabel('Open it afterwards').check();
  await save('Hello');
  await expect(page.getByRole('heading')).toHaveText('Post hello');
  await expect(toastsOf(page)).toHaveCount(0);
  expect(await page.evaluate(() => [...globalThis.seen])).toEqual(['loading']);

  const card = await fire(page);
  await page.getByRole('link', { name: 'New post' }).click();
  await expect(page.getByLabel('Title')).toBeVisible();
  await expect(card).toHaveText('Fired');
}

async function inbox(page) {
  const urlOf = (route) => new URL(route, page.url()).href;
  const service = async () => (await page.request.get(urlOf('/api/inbox/log'))).json();
  const titles = page.locator('.melba-inbox-title');
  const badge = page.getByTestId('melba-inbox-badge');

  // The service gives one item a page, and the list asks for more while it has room.
  await expect(titles).toHaveText(['Shipped', 'Paid']);
  await expect(badge).toHaveText('2');

  await page.getByRole('button', { name: /^(?!Remove).*Shipped/ }).click();
  await expect(badge).toHaveText('1');
  await expect.poll(async () => (await service()).read).toEqual(['shipped']);

  await expect.poll(async () => (await service()).listeners).toBe(1);
  await page.request.post(urlOf('/api/inbox/events'), { data: { id: 'new', title: 'Delivered' } });
  await expect(titles).toHaveText(['Delivered', 'Shipped', 'Paid']);
  await expect(badge).toHaveText('2');

  // The server has rendered the page by now.
  expect((await service()).serverFetches).toEqual([]);
}

/** Each route, with what to do and expect there. */
export const VISITS = {
  '/first': firstSample,
  '/lazy': lazyToaster,
  '/shadow-root': shadowRoot,
  '/variables': variables,
  '/tailwind': tailwind,
  '/shadcn': shadcn,
  '/posts/new': serverAction,
  '/inbox': inbox,
};
