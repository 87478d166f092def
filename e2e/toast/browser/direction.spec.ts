import type { Locator } from '@playwright/test';
import { expect, PHONE, test } from '../../stage';

test.use(PHONE);

/** The box of each character of an element's text, in the order in which they were written. */
const lettersOf = (text: Locator) =>
  text.evaluate(({ firstChild }) =>
    [...firstChild.data].map((_, index) => {
      const range = new Range();
      range.setStart(firstChild, index);
      range.setEnd(firstChild, index + 1);
      return range.getBoundingClientRect().toJSON();
    }),
  );

test('a repeat count follows the last line of its title', async ({ page, stage }) => {
  const wrapping = 'Your changes could not be saved because the server is away';
  for (const title of [wrapping, 'Sent \u202Egnp.exe', `\u202E${wrapping}`]) {
    await page.evaluate((title) => [toast.dismiss(), toast(title), toast(title)], title);
    await expect(stage.cards).toHaveCount(1);
    const count = await stage.box(page.getByText('×2', { exact: true }));
    const letters = await lettersOf(page.getByText(title, { exact: true }));
    const lastLine = letters.filter(({ top }) => top === letters.at(-1).top);
    expect(count.left - Math.max(...lastLine.map(({ right }) => right))).toBeCloseTo(8, 0);
    expect(Math.abs(count.top - lastLine[0].top)).toBeLessThan(6);
  }
});

for (const [dir, texts] of [
  ['ltr', ['נשמר!', 'הכול מעודכן!', 'בטל!']],
  ['rtl', ['Saved!', 'Up to date!', 'Undo!']],
] as const) {
  test(`each text takes its own direction in an ${dir} card, and stays at its start`, async ({
    page,
    stage,
  }) => {
    for (const numberOfLines of [0, 2]) {
      await page.evaluate(
        ([dir, [title, description, label], numberOfLines]) => {
          mount({ dir });
          toast(title, { id: 'a', description, action: { label }, numberOfLines });
        },
        [dir, texts, numberOfLines],
      );
      await stage.box(stage.cards);
      const all = await Promise.all(texts.map((text) => lettersOf(page.getByText(text))));
      for (const letters of all) expect(letters.at(-1).left < letters[0].left).toBe(dir === 'ltr');
      const side = dir === 'ltr' ? 'left' : 'right';
      expect(all[1].at(-1)[side]).toBeCloseTo(all[0].at(-1)[side], 0);
    }
  });
}
