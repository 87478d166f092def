import AxeBuilder from '@axe-core/playwright';
import { expect, LONG, test } from '../../stage';

/** Logs the text that enters a live region, as a screen reader would be told of it. */
function listen() {
  const isLive = (node) => {
    const element = node instanceof Element ? node : node.parentElement;
    const region = element?.closest('[aria-live],[role=alert],[aria-hidden=true]');
    return region?.matches('[aria-live=polite],[role=alert]');
  };
  const texts = (node) =>
    node instanceof Text ? (isLive(node) ? [node.data] : []) : [...node.childNodes].flatMap(texts);
  new MutationObserver((changes) => {
    const nodes = changes.flatMap(({ type, target, addedNodes }) =>
      type === 'characterData' ? [target] : [...addedNodes],
    );
    log.push(...new Set(nodes.flatMap(texts)));
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}

test('with no toasts the live region is there, empty and of no size', async ({ page, stage }) => {
  const region = page.getByRole('region', { name: 'Notifications', includeHidden: true });
  await expect(region).toHaveAttribute('aria-live', 'polite');
  await expect(region).toBeEmpty();
  expect(await region.boundingBox()).toMatchObject({ width: 0, height: 0 });
  await expect(stage.cards).toHaveCount(0);
});

test('a toast and the outcome of a promise are each announced once', async ({ page, stage }) => {
  await page.evaluate(listen);
  for (const step of [
    () => toast('Hello'),
    () => toast('Hello'),
    () => {
      const pending = new Promise((resolve) => (window.finish = resolve));
      toast.promise(pending, { loading: 'Saving', success: 'Saved' });
    },
    () => finish(),
    () => toast('Quiet', { announcement: false }),
    () => toast('3 new', { announcement: 'Three new messages' }),
  ]) {
    await page.evaluate(step);
    await stage.settle();
  }
  expect(await stage.log()).toEqual(['Hello', 'Saving', 'Saved', 'Three new messages']);
});

test('an urgent toast is an alert', async ({ page, stage }) => {
  await page.evaluate(() => [toast('Calm'), toast.error('Fire', { urgent: true })]);
  await expect(stage.cards).toHaveCount(2);
  await expect(page.getByRole('alert')).toHaveText(['Fire']);
});

test('the hotkey, Tab and Escape reach a toast, close it and return focus', async ({
  page,
  stage,
}) => {
  await stage.addApp();
  await stage.button('App').focus();
  await page.evaluate(() =>
    toast('Deleted', { action: { label: 'Undo' }, onClose: (reason) => log.push(reason) }),
  );
  await stage.settle();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Alt+T');
  await expect(page.locator(':focus')).toContainText('Deleted');
  await page.keyboard.press('Tab');
  await expect(stage.button('Undo')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(stage.button('App')).toBeFocused();
  expect(await stage.log()).toEqual(['close']);
});

test('Escape leaves a toast that is not dismissible', async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ hotkey: 'F6' });
    toast.loading('Paying', { id: 'a', dismissible: false });
  });
  await stage.settle();
  await page.keyboard.press('F6');
  await expect(page.locator(':focus')).toContainText('Paying');
  await page.keyboard.press('Escape');
  expect(await stage.isActive('a')).toBe(true);
});

test('`autoFocus` lends focus to the action', async ({ page, stage }) => {
  await stage.addApp();
  await stage.button('App').focus();
  await page.evaluate(() => {
    const action = { label: 'Undo', onPress: () => log.push('undo') };
    toast('Deleted', { action, autoFocus: true });
  });
  await expect(stage.button('Undo')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(stage.button('App')).toBeFocused();
  expect(await stage.log()).toEqual(['undo']);
});

test('a pressable card works from the keyboard', async ({ page, stage }) => {
  await page.evaluate(() => toast('Receipt', { onPress: () => log.push('pressed') && false }));
  await stage.button('Receipt').press('Enter');
  expect(await stage.log()).toEqual(['pressed']);
});

test('`labels` replaces every word', async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ labels: { close: 'Schließen', region: 'Meldungen', error: 'Fehler' } });
    toast.error('', { duration: Infinity });
  });
  await expect(page.getByRole('region', { name: 'Meldungen' })).toContainText('Fehler');
  await expect(stage.button('Schließen')).toBeVisible();
});

test.describe('focus', () => {
  test.use({ hasClock: true });

  test('pauses time until it leaves', async ({ page, stage }) => {
    await page.evaluate(() => toast('Saved', { id: 'a' }));
    await stage.settle();
    await page.keyboard.press('Alt+T');
    await stage.elapse(LONG * 2);
    expect(await stage.isActive('a')).toBe(true);
    await page.evaluate(() => document.activeElement.blur());
    await stage.elapse(LONG);
    expect(await stage.isActive('a')).toBe(false);
  });
});

for (const theme of ['light', 'dark']) {
  for (const tinted of [false, true]) {
    test(`axe finds nothing in ${tinted ? 'tinted ' : ''}${theme}`, async ({ page, stage }) => {
      await page.evaluate(
        (props) => {
          mount({ ...props, layout: 'list', max: 6 });
          const options = {
            description: 'Details',
            action: { label: 'Undo' },
            cancel: { label: 'Keep' },
            closeButton: true,
            dedupe: true,
          };
          toast('Plain', { ...options, onPress() {} });
          toast.loading('Loading', { ...options, progress: 0.5 });
          for (const type of ['success', 'error', 'warning', 'info', 'info']) {
            toast[type](type, { ...options, urgent: type === 'error' });
          }
        },
        { theme, tinted },
      );
      await expect(stage.cards).toHaveCount(6);
      await stage.settle();
      const { violations, passes } = await new AxeBuilder({ page })
        .include('[data-melba-toaster]')
        .analyze();
      expect(violations).toEqual([]);
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
    });
  }
}

test('a toast that the hotkey has focused has an outline', async ({ page, stage }) => {
  await page.evaluate(() => toast('Saved'));
  await stage.settle();
  await page.keyboard.press('Alt+T');
  await expect(page.locator('[data-melba-row]:focus')).not.toHaveCSS('outline-style', 'none');
});
