import { readFileSync } from 'node:fs';
import { expect, test } from '../../stage';

const fileOf = (name: string) => readFileSync(`node_modules/${name}`, 'utf8');

const RESETS = {
  // Tailwind fills in each `theme()`, and the second argument is the default.
  "Tailwind 3.3's preflight": fileOf('tailwindcss-3.3/src/css/preflight.css').replaceAll(
    /theme\('[^']+', (.+)\);/g,
    '$1;',
  ),
  "Bootstrap's reboot": fileOf('bootstrap/dist/css/bootstrap-reboot.css'),
  'a reset of every button': `button, [type='button'], [type='submit'] { all: unset }`,
  'a reset by element name': 'div, span, section, h2, ul, li { margin: 0; padding: 0; border: 0 }',
};

function showEveryButton() {
  const inbox = melba.createInbox();
  inbox.add({ title: 'Welcome' });
  const children = h(
    'form',
    { onSubmit: (event) => [event.preventDefault(), log.push('submit')] },
    h('input', { 'aria-label': 'Code' }),
    h(melba.CountdownButton, { onPress: () => log.push('send'), className: 'own' }),
    h(melba.Inbox, { inbox }),
    h(melba.ToastCard, { title: 'Inline', testID: 'inline', action: { label: 'Retry' } }),
  );
  mount({ children });
  toast('Deleted', {
    action: { label: 'Undo' },
    cancel: { label: 'Keep' },
    closeButton: true,
    classNames: { action: 'own' },
  });
}

const looksOf = (elements: Element[]) =>
  elements.map((element) => {
    const { backgroundColor, borderRadius, padding, cursor } = getComputedStyle(element);
    return [element.textContent, backgroundColor, borderRadius, padding, cursor].join(' | ');
  });

for (const [name, content] of Object.entries(RESETS)) {
  test(`our buttons keep their look under ${name}`, async ({ page, stage, renderer }) => {
    test.skip(
      renderer === 'native' && content.includes('all: unset'),
      "It undoes react-native-web's own classes, in the whole app.",
    );
    // A `<style>` of ours can come before the page's, where a constructed sheet never does.
    await page.evaluate(() => {
      render(null);
      delete Document.prototype.adoptedStyleSheets;
    });
    await page.evaluate(showEveryButton);
    await stage.settle();
    const parts = page.getByRole('button').or(stage.cards);
    const before = await parts.evaluateAll(looksOf);
    await page.addStyleTag({ content });
    expect(await parts.evaluateAll(looksOf)).toEqual(before);
    expect(await stage.fillBehind('Undo')).toBe('rgb(24, 24, 27)');
  });
}

test("a class of the app's wins over both a reset and us", async ({ page, stage, renderer }) => {
  test.skip(renderer === 'native', 'Only /dom takes classes.');
  await page.addStyleTag({ content: RESETS["Tailwind 3.3's preflight"] });
  await page.addStyleTag({ content: '.own { background-color: rgb(1, 2, 3) }' });
  await page.evaluate(showEveryButton);
  await expect(stage.button('Undo')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
  await expect(page.getByTestId('melba-countdown')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
});

test('no button of ours submits a form around it, or takes its Enter', async ({ page, stage }) => {
  await page.evaluate(showEveryButton);
  await page.getByRole('textbox').press('Enter');
  expect(await stage.log()).toEqual(['submit']);
  await page.getByTestId('melba-countdown').click();
  for (const name of ['Retry', 'Mark all read', 'Remove Welcome']) await stage.button(name).click();
  expect(await stage.log()).toEqual(['submit', 'send']);
});
