// Every test runs against sonner itself and against the drop-in, with the same assertions.
import { expect } from '../../stage';
import { test } from '../sonnerPage';

const attributesOf = (element) => ({ ...element.dataset });

for (const library of ['sonner', 'drop-in']) {
  test.describe(library, () => {
    test.use({ library });
    test.describe('time', time);
    test.describe('calls', calls);
    test.describe('promises', promises);
    test.describe('the page', thePage);
  });
}

function time() {
  test.use({ hasClock: true });

  test('a toast has 4 s, with an action too, and a loading one stays', async ({ page, stage }) => {
    await page.evaluate(() => {
      mount();
      toast('Plain', { ...callbacks, duration: 0 });
      toast('Undo', { ...callbacks, action: { label: 'Undo', onClick() {} } });
      toast.loading('Busy', { ...callbacks, duration: 100 });
    });
    await stage.advance(3900);
    expect(await stage.log()).toEqual([]);
    await stage.advance(300);
    expect((await stage.log()).sort()).toEqual(['auto 1 Plain', 'auto 2 Undo']);
    await stage.advance(60_000);
    await expect(stage.toasts).toHaveText(['Busy']);
  });

  test("the toast's duration wins over toastOptions, and a patch restarts it", async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      mount({ duration: 9000, toastOptions: { duration: 1000 } });
      toast('Common', callbacks);
      toast('Own', { ...callbacks, duration: 2000 });
    });
    await stage.advance(1500);
    await page.evaluate(() => toast('Patched', { id: 2 }));
    await stage.advance(1800);
    expect(await stage.log()).toEqual(['auto 1 Common']);
    await stage.advance(400);
    expect(await stage.log()).toEqual(['auto 1 Common', 'auto 2 Patched']);
  });

  test('toasts beyond visibleToasts are kept out of sight, and their time runs', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      mount({ visibleToasts: 2, expand: true });
      for (const title of 'ABCD') toast(title, { ...callbacks, id: title });
    });
    await stage.advance(500);
    const visible = page.locator('[data-sonner-toast][data-visible=true]');
    await expect(stage.toasts).toHaveCount(4);
    await expect(visible).toHaveText(['D', 'C']);
    await page.evaluate(() => toast.dismiss('D'));
    await stage.advance(1000);
    await expect(visible).toHaveText(['C', 'B']);
    await stage.advance(3000);
    expect((await stage.log()).sort()).toEqual(['auto A A', 'auto B B', 'auto C C', 'dismiss D D']);
  });
}

function calls() {
  test('repeats do not merge, and an id patches a toast until it has closed', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => [toast('Same'), toast('Same')]);
    await expect(stage.toasts).toHaveText(['Same', 'Same']);
    await page.evaluate(() => toast.dismiss());
    await expect(stage.toasts).toHaveCount(0);

    await page.evaluate(() => toast.loading('Sending', { id: 'a', description: () => 'To Ada' }));
    await expect(stage.toasts.locator('.sonner-loading-wrapper')).toHaveCount(1);
    await page.evaluate(() => toast('Sent', { id: 'a' }));
    await expect(stage.toasts).toHaveText('SentTo Ada');
    await expect(stage.toasts).not.toHaveAttribute('data-type');
    await page.evaluate(() => toast.dismiss('a'));
    await expect(stage.toasts).toHaveCount(0);
    await page.evaluate(() => toast.success('New', { id: 'a' }));
    await expect(stage.toasts).toHaveText('New');
  });

  test('each way to close runs its own callback', async ({ page, stage }) => {
    const show = (title) =>
      page.evaluate((title) => {
        const button = (label, act) => ({
          label,
          onClick: (event) => [log.push(`${label} ${event.currentTarget.tagName}`), act?.(event)],
        });
        const action = button('Act', (event) => title === 'Kept' && event.preventDefault());
        toast(title, { ...callbacks, action, cancel: button('Skip'), closeButton: true });
      }, title);
    for (const name of ['Act', 'Skip', 'Close toast']) {
      await show(name[0]);
      await stage.button(name).click();
      await expect(stage.toasts).toHaveCount(0);
    }
    await show('Kept');
    await stage.button('Act').click();
    const { center } = await stage.box(stage.toasts);
    await page.mouse.move(center.x, center.y);
    await page.mouse.down();
    await page.mouse.move(center.x + 150, center.y, { steps: 6 });
    await page.mouse.up();
    await expect(stage.toasts).toHaveCount(0);
    expect(await stage.log()).toEqual([
      'Act BUTTON',
      'Skip BUTTON',
      'dismiss 3 C',
      'Act BUTTON',
      'dismiss 4 Kept',
    ]);
  });

  test("an effect's toast outlasts StrictMode, with no onDismiss", async ({ page, stage }) => {
    await page.evaluate(() => {
      function Notice() {
        React.useEffect(() => {
          toast('Offline', { ...callbacks, id: 'net', duration: Infinity });
          return () => toast.dismiss('net');
        }, []);
      }
      render(h(Notice), h(Toaster));
    });
    await stage.box(stage.toasts);
    await expect(stage.toasts).toHaveText(['Offline']);
    expect(await stage.log()).toEqual([]);
  });

  test('custom content, an element as action, and a toast that cannot be dismissed', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      mount({ expand: true, closeButton: true, duration: 600_000 });
      toast.custom((id) => h('button', { onClick: () => toast.dismiss(id) }, 'Mine'));
      toast('Linked', {
        action: h('a', { onClick: () => log.push('link') }, 'Open'),
        closeButton: false,
      });
      toast('Fixed', {
        dismissible: false,
        cancel: { label: 'Skip', onClick: () => log.push('skip') },
      });
    });
    await expect(stage.toast('Mine')).toHaveAttribute('data-styled', 'false');
    await page.getByText('Open').click();
    await stage.button('Skip').click();
    await stage.button('Close toast').click();
    await stage.button('Mine').click();
    await expect(stage.toasts).toHaveText(['FixedSkip', 'LinkedOpen']);
    expect(await stage.log()).toEqual(['link']);
  });

  test('toasterId picks a Toaster, and the lists span them all', async ({ page, stage }) => {
    await page.evaluate(() => {
      const Titles = () =>
        h(
          'output',
          null,
          useSonner()
            .toasts.map(({ title }) => title)
            .join(),
        );
      const duration = 600_000;
      render(
        h(Titles),
        h(Toaster, { duration }),
        h(Toaster, { duration, id: 'side', position: 'top-left' }),
      );
      toast('Main');
      toast('Side', { toasterId: 'side' });
      toast('Gone');
    });
    const side = page.locator('[data-sonner-toaster][data-x-position=left][data-y-position=top]');
    await expect(side).toHaveText('Side');
    await expect(page.locator('output')).toHaveText('Gone,Side,Main');
    const lists = await page.evaluate(() => {
      toast.dismiss(3);
      return [toast.getToasts(), toast.getHistory()].map((list) => list.map(({ title }) => title));
    });
    expect(lists).toEqual([
      ['Main', 'Side'],
      ['Main', 'Side', 'Gone'],
    ]);
    await expect(page.locator('output')).toHaveText('Side,Main');
    await page.evaluate(() => toast.dismiss());
    await expect(stage.toasts).toHaveCount(0);
    const size = await page.evaluate(() => {
      for (let index = 0; index < 130; index++)
        toast.dismiss(toast('Flood', { toasterId: 'none' }));
      return toast.getHistory().length;
    });
    expect(size).toBe(100);
  });
}

function promises() {
  test('each outcome gets its type, words and result', async ({ page, stage }) => {
    const results = await page.evaluate(() => {
      const sources = {
        value: async () => 7,
        rejection: () => Promise.reject(new Error('no')),
        response: Promise.resolve(new Response('', { status: 503 })),
        error: Promise.resolve(new Error('given')),
        element: Promise.resolve(h('b', null, 'Drawn')),
      };
      return Promise.all(
        Object.entries(sources).map(([testId, source]) =>
          toast
            .promise(source, {
              testId,
              loading: 'Wait',
              success: async (value) => ({ message: `Got ${value}`, className: 'extended' }),
              error: (error) => `Failed: ${error}`,
              description: (value) => ` (${typeof value})`,
              finally: () => void log.push(testId),
            })
            .unwrap()
            .then(
              () => 'resolved',
              () => 'rejected',
            ),
        ),
      );
    });
    expect(results).toEqual(['resolved', 'rejected', 'resolved', 'resolved', 'resolved']);
    for (const [testId, type, text] of [
      ['value', 'success', 'Got 7 (number)'],
      ['rejection', 'error', 'Failed: Error: no (object)'],
      ['response', 'error', 'Failed: HTTP error! status: 503 (string)'],
      ['error', 'error', 'Failed: Error: given (object)'],
      ['element', 'default', 'Drawn'],
    ]) {
      await expect(page.getByTestId(testId)).toHaveText(text);
      await expect(page.getByTestId(testId)).toHaveAttribute('data-type', type);
    }
    await expect(page.getByTestId('value')).toHaveClass(/extended/);
    expect(await stage.log()).toHaveLength(5);
  });

  test('a pending toast can be patched, and messages can be left out', async ({ page, stage }) => {
    await page.evaluate(() => {
      const pending = new Promise((resolve) => (window.finish = resolve));
      toast.promise(pending, { id: 'a', loading: 'Wait', success: 'Done' });
      toast.promise(pending, { loading: 'Quiet' });
      toast.promise(pending, { success: 'Late', duration: 600_000 });
      toast.promise(Promise.reject(new Error('ignored')), {});
      toast.loading('Half way', { id: 'a' });
    });
    await expect(stage.toasts).toHaveText(['Quiet', 'Half way']);
    await page.evaluate(() => finish());
    await expect(stage.toasts).toHaveText(['Late', 'Done']);
  });
}

function thePage() {
  test.use({
    css: `body { line-height: 1.5 }
      .brand[data-sonner-toaster] [data-sonner-toast][data-type=warning] [data-title] { color: #010203 }`,
  });

  test("the elements have sonner's attributes and classes", async ({ page, stage }) => {
    await page.evaluate(() => {
      const parts =
        'toast title description content icon actionButton cancelButton closeButton warning default';
      const classNames = Object.fromEntries(parts.split(' ').map((part) => [part, `my-${part}`]));
      document.documentElement.dir = 'rtl';
      mount({
        ref: (window.region = React.createRef()),
        className: 'brand',
        theme: 'dark',
        position: 'top-center',
        richColors: true,
        containerAriaLabel: 'News',
        icons: { warning: h('i', null, '!') },
        toastOptions: { classNames, className: 'common', closeButton: true, duration: 600_000 },
      });
      window.hadRef = region.current !== null;
      const button = (label) => ({ label, onClick() {} });
      toast.warning('Low', {
        description: 'Ink',
        className: 'own',
        action: button('Buy'),
        cancel: button('No'),
      });
    });
    await stage.box(stage.toasts);
    expect(await stage.toaster.evaluate(attributesOf)).toEqual({
      sonnerToaster: 'true',
      sonnerTheme: 'dark',
      xPosition: 'center',
      yPosition: 'top',
    });
    expect(await stage.toasts.evaluate(attributesOf)).toMatchObject({
      type: 'warning',
      styled: 'true',
      richColors: 'true',
      mounted: 'true',
      promise: 'false',
      removed: 'false',
      visible: 'true',
      front: 'true',
      index: '0',
      expanded: 'false',
      dismissible: 'true',
      xPosition: 'center',
      yPosition: 'top',
    });
    await expect(stage.toaster).toHaveAttribute('dir', 'rtl');
    await expect(stage.toasts).toHaveClass('common own my-toast my-warning');
    for (const [selector, text] of Object.entries({
      '[data-icon].my-icon': '!',
      '[data-content].my-content > [data-title].my-title': 'Low',
      '[data-content] > [data-description].my-description': 'Ink',
      'button[data-button][data-action].my-actionButton': 'Buy',
      'button[data-button][data-cancel].my-cancelButton': 'No',
      'button[data-close-button].my-closeButton': '',
    })) {
      await expect(page.locator(`li[data-sonner-toast] > ${selector}`)).toHaveText(text);
    }
    await expect(page.getByText('Low')).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(
      page.getByRole('region', { name: 'News alt+T' }).getByRole('listitem'),
    ).toHaveCount(1);
    expect(
      await stage.toasts.evaluate((element) => hadRef && region.current.contains(element)),
    ).toBe(true);
  });

  test('variables and styles restyle a toast, and unstyled leaves the look out', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      const style = {
        '--normal-bg': '#010101',
        '--normal-text': '#020202',
        '--normal-border': '#030303',
        '--error-bg': '#040404',
        '--border-radius': '3px',
        '--width': '500px',
      };
      mount({
        style,
        expand: true,
        duration: 600_000,
        toastOptions: { style: { padding: 5, margin: 0 } },
      });
      toast('Plain', { style: { padding: 7 } });
      toast.error('Rich', { richColors: true });
      toast('Bare', { unstyled: true });
    });
    const plain = stage.toast('Plain');
    await expect(plain).toHaveCSS('background-color', 'rgb(1, 1, 1)');
    await expect(plain).toHaveCSS('color', 'rgb(2, 2, 2)');
    await expect(plain).toHaveCSS('border', '1px solid rgb(3, 3, 3)');
    await expect(plain).toHaveCSS('border-radius', '3px');
    await expect(plain).toHaveCSS('width', '500px');
    await expect(plain).toHaveCSS('padding', '7px');
    await expect(stage.toast('Rich')).toHaveCSS('background-color', 'rgb(4, 4, 4)');
    await expect(stage.toast('Bare')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
    expect((await stage.box(stage.toast('Bare'))).width).toBeLessThan(100);
  });

  test('toasts have the same size and place', async ({ page, stage }) => {
    const edgesOf = async (text) => {
      const { left, top, right, bottom } = await stage.box(stage.toast(text));
      return [left, top, right, bottom].map(Math.round);
    };
    const remount = (props) =>
      page.evaluate((props) => mount({ duration: 600_000, ...props }), props);
    await page.evaluate(() => toast.success('Saved'));
    expect(await edgesOf('Saved')).toEqual([900, 643, 1256, 696]);
    await remount({ offset: { bottom: '5rem', right: 'calc(10vw + 2px)' } });
    expect(await edgesOf('Saved')).toEqual([794, 587, 1150, 640]);

    await remount({
      position: 'top-center',
      offset: 40,
      expand: true,
      mobileOffset: { top: '2em' },
    });
    await stage.settle();
    await page.evaluate(() => toast('Newer'));
    await stage.box(stage.toast('Newer'));
    expect(await edgesOf('Saved')).toEqual([462, 108, 818, 161]);
    await page.setViewportSize({ width: 400, height: 700 });
    expect(await edgesOf('Newer')).toEqual([16, 32, 384, 86]);
  });
}
