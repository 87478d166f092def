import type { Page } from '@playwright/test';
import { expect, test } from '../../stage';

const SURFACE = { light: 'rgb(255, 255, 255)', dark: 'rgb(34, 34, 38)' };
const TEXT = { light: 'rgb(24, 24, 27)', dark: 'rgb(250, 250, 250)' };

function showEverything(props?: object) {
  const inbox = melba.createInbox();
  const children = [
    h(melba.ToastCard, { key: 1, title: 'Inline', testID: 'inline' }),
    h(melba.Inbox, { key: 2, inbox }),
    h(melba.CountdownButton, { key: 3, onPress() {} }),
  ];
  mount({ ...props, children });
  toast('Saved');
}

async function expectScheme(page: Page, scheme: 'light' | 'dark') {
  for (const id of ['melba-toast', 'inline', 'melba-inbox'])
    await expect(page.getByTestId(id)).toHaveCSS('background-color', SURFACE[scheme]);
  await expect(page.getByTestId('melba-countdown')).toHaveCSS('background-color', TEXT[scheme]);
}

const addMeta = (content: string) =>
  document.head.append(
    Object.assign(document.createElement('meta'), { name: 'color-scheme', content }),
  );

const setOnRoot = (scheme: string) => void (document.documentElement.style.colorScheme = scheme);

const WAYS_TO_DECLARE = {
  "the root's style": (page, scheme) => page.evaluate(setOnRoot, scheme),
  'a meta element': (page, scheme) => page.evaluate(addMeta, scheme),
  'a new rule': (page, scheme) =>
    page.addStyleTag({ content: `:root { color-scheme: only ${scheme} }` }),
  'a class on the body': async (page, scheme) => {
    await page.addStyleTag({ content: `.themed { color-scheme: ${scheme} }` });
    await page.evaluate(() => document.body.classList.add('themed'));
  },
  'a checkbox': async (page, scheme) => {
    await page.addStyleTag({ content: `:root:has(:checked) { color-scheme: ${scheme} }` });
    await page.evaluate(() => {
      const checkbox = Object.assign(document.createElement('input'), { type: 'checkbox' });
      document.body.appendChild(checkbox).click();
    });
  },
};

for (const [system, declared] of [
  ['light', 'dark'],
  ['dark', 'light'],
] as const) {
  test.describe(`on a ${system} system`, () => {
    test.use({ colorScheme: system });

    test(`a ${declared} page is followed from the start`, async ({ page, stage: _stage }) => {
      await page.evaluate(setOnRoot, declared);
      await page.evaluate(showEverything);
      await expectScheme(page, declared);
    });

    for (const [way, declare] of Object.entries(WAYS_TO_DECLARE)) {
      test(`a page that turns ${declared} by ${way} is followed`, async ({ page, stage }) => {
        await page.evaluate(showEverything);
        await stage.settle();
        await expectScheme(page, system);
        await declare(page, declared);
        await expectScheme(page, declared);
      });
    }
  });
}

test('a page that allows both follows the system, and its CSS outranks its meta', async ({
  page,
  stage: _stage,
}) => {
  await page.evaluate(addMeta, 'dark');
  await page.evaluate(showEverything);
  await expectScheme(page, 'dark');
  await page.evaluate(setOnRoot, 'light dark');
  await expectScheme(page, 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectScheme(page, 'dark');
});

test("`colors` follow the page's scheme, and a set theme does not", async ({ page, stage }) => {
  const colors = { light: { surface: 'rgb(250, 240, 230)' }, dark: { surface: 'rgb(1, 2, 3)' } };
  await page.evaluate(setOnRoot, 'dark');
  await page.evaluate(showEverything, { colors });
  await expect(stage.cards).toHaveCSS('background-color', colors.dark.surface);
  await page.evaluate((colors) => mount({ colors, theme: 'light' }), colors);
  await expect(stage.cards).toHaveCSS('background-color', colors.light.surface);
});
