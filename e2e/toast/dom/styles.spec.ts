import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { STYLESHEET } from '../../../src/entries/stylesheet';
import { expect, test } from '../../stage';

async function tailwind(classes: string[], imports = '') {
  const loadStylesheet = async (id) => ({
    base: '',
    content:
      id === 'tailwindcss'
        ? readFileSync('node_modules/tailwindcss/index.css', 'utf8')
        : STYLESHEET,
  });
  return (await compile(`@import 'tailwindcss';${imports}`, { loadStylesheet })).build(classes);
}

const show = () =>
  toast.success('Saved', {
    description: 'Details',
    action: { label: 'Undo' },
    closeButton: true,
    classNames: { toast: 'p-8 bg-black', action: 'rounded-none' },
  });

for (const [name, reset] of [
  ['a universal reset', async () => '* { margin: 0; padding: 0; border: 0 }'],
  ["Tailwind's preflight", () => tailwind([])],
] as const) {
  test(`the card survives ${name}`, async ({ page, stage }) => {
    const boxes = () =>
      Promise.all([stage.cards, stage.button('Undo'), stage.button('Close')].map(stage.box));
    await page.evaluate(show);
    const before = await boxes();
    await page.addStyleTag({ content: await reset() });
    expect(await boxes()).toEqual(before);
    await expect(stage.button('Undo')).toHaveCSS('background-color', 'rgb(24, 24, 27)');
  });
}

test('with styles.css in a layer, Tailwind utilities win without !important', async ({
  page,
  stage,
}) => {
  const imports = "@import 'react-native-melba/dom/styles.css' layer(components);";
  await page.evaluate(() => mount({ injectStyles: false }));
  await page.addStyleTag({ content: await tailwind(['p-8', 'bg-black', 'rounded-none'], imports) });
  await page.evaluate(show);
  await expect(stage.cards).toHaveCSS('padding', '32px');
  await expect(stage.cards).toHaveCSS('background-color', 'rgb(0, 0, 0)');
  await expect(stage.cards).toHaveCSS('border-radius', '16px');
  await expect(stage.button('Undo')).toHaveCSS('border-radius', '0px');
});

test('a plain class and a CSS variable each restyle the card', async ({ page, stage }) => {
  const content = ':root { --melba-surface: #010203; --melba-radius: 4px } .p-8 { padding: 30px }';
  await page.addStyleTag({ content });
  await page.evaluate(show);
  await expect(stage.cards).toHaveCSS('padding', '30px');
  await expect(stage.cards).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(stage.cards).toHaveCSS('border-radius', '4px');
});

test('the action variables colour the main button', async ({ page, stage }) => {
  await page.addStyleTag({ content: ':root { --melba-action: #010203; --melba-actionText: red }' });
  await page.evaluate(show);
  await expect(stage.button('Undo')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(stage.button('Undo')).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test('data attributes tell the type, state and position', async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ motion: { fade: 60_000 } });
    ['error', 'info', 'success'].forEach((type) => toast[type](type, { id: type }));
  });
  await expect(stage.card('error')).toHaveAttribute('data-state', 'folded');
  await page.evaluate(() => toast.dismiss('success'));
  const data = () =>
    stage.cards.evaluateAll((all) =>
      all.map(({ dataset }) => `${dataset.type} ${dataset.state} ${dataset.position}`),
    );
  await expect.poll(data).toEqual(['success closing top', 'info open top', 'error folded top']);
});

test('in forced colours the card, its button and its icon keep their edges', async ({
  page,
  stage,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.evaluate(show);
  await expect(stage.cards).toHaveCSS('border-color', 'rgb(0, 0, 0)');
  await expect(stage.button('Undo')).toHaveCSS('border-color', 'rgb(0, 0, 0)');
  await expect(stage.cards.locator('circle')).toHaveCSS('fill', 'rgb(0, 0, 0)');
  await expect(stage.cards.locator('circle + path')).toHaveCSS('stroke', 'rgb(255, 255, 255)');
});

test('by default a toast is at the bottom right, 16 px in', async ({ page, stage }) => {
  await page.evaluate(() => render(h(melba.Toaster)));
  await page.evaluate(() => toast.loading('Saving'));
  expect(await stage.box(stage.cards)).toMatchObject({ right: 1280 - 16, bottom: 720 - 16 });
});
