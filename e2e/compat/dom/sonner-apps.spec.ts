// What apps rely on in sonner. Each case also runs against sonner, so it asserts only what that does.
import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { expect, PHONE } from '../../stage';
import { test } from '../sonnerPage';

/** Tailwind 4's reset, and the rules for these classes. */
async function tailwind(classes: string) {
  const source = readFileSync(require.resolve('tailwindcss/index.css'), 'utf8');
  return (await compile(source)).build(classes.split(' '));
}

for (const library of ['sonner', 'drop-in']) {
  test.describe(library, () => {
    test.use({ library });

    test("shadcn/ui's current wrapper themes a toast and centres its spinner", async ({
      page,
      stage,
    }) => {
      await page.addStyleTag({ content: await tailwind('size-4') });
      await page.evaluate(() => {
        const icon = (id) => h('svg', { id, className: 'size-4', width: 24, height: 24 });
        mount({
          className: 'toaster group',
          theme: 'system',
          icons: { loading: icon('spinner') },
          style: {
            '--normal-bg': 'rgb(1, 2, 3)',
            '--normal-text': 'rgb(250, 250, 250)',
            '--border-radius': '10px',
          },
        });
        toast.loading('Saving', { action: { label: 'Stop', onClick() {} } });
      });
      const card = await stage.box(stage.toasts);
      const spinner = await stage.box(page.locator('#spinner'));
      await expect(stage.toasts).toHaveCSS('background-color', 'rgb(1, 2, 3)');
      await expect(stage.toasts).toHaveCSS('border-radius', '10px');
      await expect(stage.button('Stop')).toHaveCSS('background-color', 'rgb(250, 250, 250)');
      expect(spinner.center.y).toBeCloseTo(card.center.y, 0);
      expect(card.height).toBeCloseTo(58, 0);
    });

    test("shadcn/ui's older wrapper keeps the rich colours", async ({ page, stage }) => {
      // Tailwind 3's output for `group-[.toaster]:bg-background`. It loads after sonner's sheet.
      await page.evaluate(() => {
        const classNames = { toast: 'group toast bg-background' };
        mount({ className: 'toaster group', richColors: true, toastOptions: { classNames } });
        const style = document.createElement('style');
        style.textContent = '.group.toaster .bg-background { background-color: rgb(1, 2, 3) }';
        document.head.prepend(style);
        toast('Plain', { duration: Infinity });
        toast.error('Failed', { duration: Infinity });
      });
      await expect(stage.toast('Plain')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
      await expect(stage.toast('Failed')).not.toHaveCSS('background-color', 'rgb(1, 2, 3)');
    });

    test("sonner's variables move the close button to the right", async ({ page, stage }) => {
      await page.evaluate(() => {
        const style = {
          '--toast-close-button-start': 'auto',
          '--toast-close-button-end': '0',
          '--toast-close-button-transform': 'translate(35%, -35%)',
        };
        toast('Saved', { closeButton: true, style });
      });
      const card = await stage.box(stage.toasts);
      const close = await stage.box(stage.button('Close toast'));
      expect(close.right - card.right).toBeCloseTo(6, 0);
    });

    test('a rule of the app moves the close button to the right corner', async ({
      page,
      stage,
    }) => {
      await page.addStyleTag({
        content: `[data-close-button] {
          left: auto !important; right: 0 !important; transform: translate(35%, -35%) !important;
        }`,
      });
      await page.evaluate(() => toast('Saved', { closeButton: true }));
      const card = await stage.box(stage.toasts);
      const close = await stage.box(stage.button('Close toast'));
      expect([close.right - card.right, close.top - card.top].map(Math.round)).toEqual([6, -6]);
    });

    test('Tailwind classes put the action on a full row of its own', async ({ page, stage }) => {
      await page.addStyleTag({ content: await tailwind('flex-wrap! w-full!') });
      await page.evaluate(() => {
        const classNames = { toast: 'flex-wrap!', actionButton: 'w-full!' };
        toast('A new version is ready', { classNames, action: { label: 'Reload', onClick() {} } });
      });
      expect((await stage.box(stage.button('Reload'))).width).toBeCloseTo(322, 0);
    });

    test('a custom toast that is wider than the default stays on the screen', async ({
      page,
      stage,
    }) => {
      await page.evaluate(() =>
        toast.custom(() => h('div', { id: 'own', style: { width: 448 } }, 'Invitation')),
      );
      expect((await stage.box(page.locator('#own'))).right).toBeCloseTo(1280 - 24, 0);
    });

    test('an unstyled toast with `w-full` fills the stack, and one that fits its text keeps to the corner', async ({
      page,
      stage,
    }) => {
      await page.addStyleTag({ content: await tailwind('w-full') });
      await page.evaluate(() => {
        toast('Full', { unstyled: true, className: 'w-full', position: 'top-center' });
        toast('Snug', { style: { width: 'fit-content' } });
        toast('Wide', { style: { width: 500 }, position: 'top-right' });
      });
      expect((await stage.box(stage.toast('Full'))).width).toBeCloseTo(356, 0);
      expect((await stage.box(stage.toast('Snug'))).right).toBeCloseTo(1256, 0);
      const wide = await stage.box(stage.toast('Wide'));
      expect([wide.left, wide.right].map(Math.round)).toEqual([756, 1256]);
    });

    test('a form in a custom toast has its context, and keeps its text and focus through a patch', async ({
      page,
      stage,
    }) => {
      await page.evaluate(() => {
        const User = React.createContext('nobody');
        function Reply({ count }) {
          const [text, setText] = React.useState('');
          const onChange = (event) => setText(event.target.value);
          return h(
            'label',
            null,
            `${React.useContext(User)} ${count}`,
            h('input', { value: text, onChange }),
          );
        }
        render(h(User, { value: 'Ada' }, h(Toaster, { duration: Infinity })));
        window.show = (count) => toast.custom(() => h(Reply, { count }), { id: 'reply' });
        show(1);
      });
      await page.getByLabel('Ada 1').click();
      await page.keyboard.type('on my');
      await page.evaluate(() => show(2));
      await stage.toast('Ada 2').waitFor();
      await page.keyboard.type(' wayy');
      for (const key of ['Backspace', 'ArrowUp', 'Delete']) await page.keyboard.press(key);
      await expect(stage.toasts.locator('input')).toHaveValue('n my way');
    });

    test('the hotkey, Tab and Enter reach an action, and the focus comes back', async ({
      page,
      stage,
    }) => {
      await page.evaluate(() => render(h('input', { autoFocus: true }), h(Toaster)));
      await page.evaluate(() =>
        toast('Deleted', { action: { label: 'Undo', onClick: () => log.push('undo') } }),
      );
      await stage.box(stage.toasts);
      await page.keyboard.press('Alt+KeyT');
      const isInside = () => Boolean(document.activeElement.closest('[data-sonner-toaster]'));
      expect(await page.evaluate(isInside)).toBe(true);
      for (let tab = 0; tab < 2; tab++) {
        if (await stage.button('Undo').evaluate((button) => button.matches(':focus'))) break;
        await page.keyboard.press('Tab');
      }
      await page.keyboard.press('Enter');
      await expect(stage.toasts).toHaveCount(0);
      expect(await stage.log()).toEqual(['undo']);
      await expect(page.locator('input')).toBeFocused();
    });

    test.describe('on a phone', () => {
      test.use(PHONE);

      test('toasts clear a tab bar, and a tap on the action runs it', async ({ page, stage }) => {
        await page.evaluate(() => {
          mount({ position: 'bottom-center', mobileOffset: { bottom: 'calc(4rem + 8px)' } });
          toast.custom(() => h('div', { id: 'own' }, 'Custom'), { position: 'top-center' });
          toast('Older');
          toast('Deleted', { action: { label: 'Undo', onClick: () => log.push('undo') } });
        });
        const card = await stage.box(stage.toast('Deleted'));
        const own = await stage.box(page.locator('#own'));
        expect([card.left, card.right, card.bottom].map(Math.round)).toEqual([16, 374, 772]);
        expect([own.left, own.right, own.top].map(Math.round)).toEqual([16, 374, 16]);
        await stage.button('Undo').tap();
        expect(await stage.log()).toEqual(['undo']);
      });
    });

    test.describe('with a clock', () => {
      test.use({ hasClock: true });

      test('a toast closes on time after a click on an action that keeps it', async ({
        page,
        stage,
      }) => {
        await page.evaluate(() => {
          const action = { label: 'Copy', onClick: (event) => event.preventDefault() };
          toast('Link', { ...callbacks, id: 'link', duration: 4000, action });
        });
        await stage.advance(600);
        await stage.button('Copy').click();
        await page.mouse.move(10, 10);
        await stage.advance(4500);
        expect(await stage.log()).toEqual(['auto link Link']);
      });
    });
  });
}
