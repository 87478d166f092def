import { expect, PHONE, stageOn, test } from '../stage';
import { expectPasteable } from './snippets';

/** Runs in the page. Presses a demo, and returns its code once a toast has a title from that code. */
async function playDemo(button: HTMLElement) {
  const wordsOf = (text: string) => text.match(/[a-z]+/gi) ?? [];
  const readCode = () => document.querySelector('[data-testid=toast-code]')!.textContent;
  const previous = readCode();
  button.click();
  for (;;) {
    await new Promise(requestAnimationFrame);
    const code = readCode();
    const toasts = document.querySelectorAll<HTMLElement>(
      '[data-testid=melba-toast], [data-testid=dessert]',
    );
    const isFromCode = ({ innerText }: HTMLElement) => {
      const title = innerText.match(/[a-z].*/i)?.[0];
      return title && wordsOf(title).every((word) => wordsOf(code).includes(word));
    };
    if (code !== previous && Array.from(toasts).some(isFromCode)) return code;
  }
}

for (const [renderer, address] of [
  ['native', '/'],
  ['dom', '/dom/'],
] as const) {
  test.describe(`the ${renderer} page`, () => {
    test.beforeEach(({ page, errors: _errors }) => page.goto(address));

    test('every demo shows the toast of its code, which can be pasted', async ({ page }) => {
      test.slow();
      const demos = page.getByTestId('demo');
      await demos.first().waitFor();
      // The install command has a placeholder, so only the two snippets can be copied.
      await expect(page.getByRole('button', { name: /^Copy/ })).toHaveCount(2);
      const snippets = new Set([await page.getByTestId('toaster-code').innerText()]);
      const all = await demos.all();
      expect(all.length).toBeGreaterThan(30);

      for (const demo of all) snippets.add(await demo.evaluate(playDemo));
      expect(snippets.size).toBe(all.length + 1);
      for (const snippet of snippets) expectPasteable(snippet, renderer);
    });

    test('the inbox opens at its bell, with an avatar, and closes', async ({ page }) => {
      const { button, box } = stageOn(page);
      const inbox = page.getByTestId('melba-inbox').filter({ visible: true });
      const bell = button('Open the inbox').first();
      await button('With an avatar').click();
      await expect(page.getByRole('img', { name: '1 unread' }).first()).toBeAttached();

      await bell.click();
      await expect(inbox).toContainText('Nellie sent you a recipe');
      await expect(inbox.locator('img')).toHaveJSProperty('naturalWidth', 60);
      const [list, anchor] = [await box(inbox), await box(bell)];
      expect(Math.abs(list.top - anchor.bottom)).toBeLessThan(20);
      expect(Math.abs(list.right - anchor.right)).toBeLessThan(20);
      await button('Close').click();
      await expect(inbox).toHaveCount(0);

      await bell.click();
      await expect(inbox).toBeVisible();
      await page.mouse.click(10, 400);
      await expect(inbox).toHaveCount(0);
    });

    test('the offline banner lies beside a passing toast, and follows its switch', async ({
      page,
    }) => {
      const { card, box } = stageOn(page);
      const offline = page.getByRole('switch', { name: 'Pretend to be offline' });
      await offline.click();
      const [banner, passing] = [
        await box(card('You are offline')),
        await box(card('Draft saved')),
      ];
      expect(Math.max(passing.top - banner.bottom, banner.top - passing.bottom)).toBeGreaterThan(0);
      expectPasteable(await page.getByTestId('toast-code').innerText(), renderer);
      await card('You are offline').getByRole('button').click();
      await expect(offline).not.toBeChecked();
    });

    test.describe('on a phone', () => {
      test.use(PHONE);

      test('the code dock covers neither the button just pressed nor a toast', async ({ page }) => {
        const { button, cards, box } = stageOn(page);
        const pressed = button('Own position');
        // At the very bottom of the window, where the dock is about to open.
        await pressed.evaluate((element) => {
          element.scrollIntoView({ block: 'end' });
          // That stops short by the page's scroll padding.
          window.scrollBy(0, element.getBoundingClientRect().bottom - innerHeight);
        });
        // By coordinates, because `locator.tap()` would scroll the button clear by itself.
        const { center } = await box(pressed);
        await page.touchscreen.tap(center.x, center.y);
        const dock = await box(page.getByRole('region', { name: 'Code' }));
        const toast = await box(cards);
        expect(toast.bottom).toBeLessThan(dock.top);
        await expect.poll(async () => (await box(pressed)).bottom).toBeLessThan(toast.top);
      });
    });
  });
}
