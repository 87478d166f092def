// What the drop-in does and sonner does not.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '../../stage';
import { test } from '../sonnerPage';

test('an action works above a Radix dialog, which stays open', async ({ page, stage }) => {
  await page.evaluate(() => {
    const content = h(
      Dialog.Content,
      { 'aria-describedby': undefined },
      h(Dialog.Title, null, 'Edit'),
    );
    render(h(Dialog.Root, { defaultOpen: true }, h(Dialog.Portal, null, content)), h(Toaster));
    toast('Deleted', {
      duration: Infinity,
      action: { label: 'Undo', onClick: () => log.push('undo') },
    });
  });
  await stage.button('Undo').click();
  await expect(stage.toasts).toHaveCount(0);
  expect(await stage.log()).toEqual(['undo']);
  await expect(page.getByRole('dialog')).toHaveCount(1);
});

test('a toast that is typed in stays in sight as others arrive', async ({ page, stage }) => {
  await page.evaluate(() => toast.custom(() => h('input', { 'aria-label': 'Reply' })));
  await page.getByRole('textbox').fill('Draft');
  await page.evaluate(() => [...'ABCD'].forEach((title) => toast(title)));
  await stage.settle();
  await page.getByRole('textbox').click({ trial: true });
  await expect(page.getByRole('textbox')).toHaveValue('Draft');
});

test('the later of two promises keeps their id, and Retry keeps its toast', async ({
  page,
  stage,
}) => {
  await page.evaluate(async () => {
    const older = new Promise((resolve) => (window.finish = resolve));
    const action = { label: 'Retry', onClick: () => toast.loading('Again', { id: 'a' }) };
    const first = toast.promise(older, { id: 'a', loading: 'Old', success: 'Saved' });
    toast.promise(Promise.reject(new Error()), {
      id: 'a',
      loading: 'New',
      error: 'Failed',
      action,
    });
    finish();
    await first.unwrap();
  });
  await expect(stage.toasts).toHaveText('FailedRetry');
  await stage.button('Retry').click();
  await stage.settle();
  await expect(stage.toasts).toHaveText('AgainRetry');
});

test("an app's mistake costs at most its own toast", async ({ page, stage, errors }) => {
  await page.evaluate(() => {
    const fail = () => {
      throw new Error('Broken');
    };
    toast.error(new Error('No network'));
    toast(h(fail));
    toast.custom(fail);
    toast.promise(Promise.reject(new Error('Refused')), { loading: 'Wait', error: fail });
  });
  await expect(stage.toasts).toHaveText(['Refused', 'No network']);
  expect(errors.splice(0).join()).toContain('Broken');
});

test('a toast of the main API shares the stack', async ({ page, stage }) => {
  await page.evaluate(() => [
    toast('Old call'),
    melba.toast('New call', { action: { label: 'Undo' } }),
  ]);
  await expect(stage.toaster).toHaveText('New callUndoOld call');
  await stage.button('Undo').click();
  await expect(stage.toaster).toHaveText('Old call');
});

test('what is ignored is warned of once', async ({ page, stage }) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await page.evaluate(() => {
    mount({ pauseWhenPageIsHidden: true, toastOptions: { toasterId: 'a' } });
    for (const title of 'AB') toast(title, { important: true, position: 'middle' });
  });
  await expect(stage.toasts).toHaveCount(2);
  const names = warnings.map((text) => text.match(/"(\w+)"/)[1]);
  expect(names).toEqual(['pauseWhenPageIsHidden', 'toasterId', 'important', 'position']);
});

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing in the ${theme} theme`, async ({ page, stage }) => {
    await page.evaluate((theme) => {
      mount({
        theme,
        expand: true,
        visibleToasts: 5,
        richColors: true,
        closeButton: true,
        duration: Infinity,
      });
      const button = (label) => ({ label, onClick() {} });
      for (const type of ['message', 'success', 'info', 'warning', 'error']) {
        toast[type](type, {
          description: 'Details',
          action: button('Undo'),
          cancel: button('Skip'),
        });
      }
    }, theme);
    await stage.box(stage.toast('error'));
    const { violations } = await new AxeBuilder({ page }).include('[data-melba-toaster]').analyze();
    expect(violations.map(({ id }) => id)).toEqual([]);
  });
}
