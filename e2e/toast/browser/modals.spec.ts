import { expect, test } from '../../stage';

const show = () =>
  toast('Deleted', { id: 'a', action: { label: 'Undo', onPress: () => log.push('undo') } });

function openDialog(id = 'first') {
  const dialog = Object.assign(document.createElement('dialog'), { id });
  dialog.innerHTML = '<button>Inside</button>';
  dialog.style.cssText = 'width:90vw;height:90vh;transform:scale(0.9);overflow:hidden';
  document.body.append(dialog);
  dialog.showModal();
}

for (const [order, steps] of [
  ['before', [openDialog, show]],
  ['after', [show, openDialog]],
] as const) {
  test(`a toast is usable above a modal dialog that opened ${order} it`, async ({
    page,
    stage,
  }) => {
    for (const step of steps) await page.evaluate(step);
    expect(await stage.box(stage.cards)).toMatchObject({ top: 8, width: 420 });
    await stage.button('Undo').click();
    expect(await stage.log()).toEqual(['undo']);
    await expect(page.locator('dialog')).toBeVisible();
  });
}

for (const order of [
  ['first', 'second'],
  ['second', 'first'],
]) {
  test(`a toast outlives nested dialogs closed ${order.join(', ')}`, async ({ page, stage }) => {
    await page.evaluate(openDialog, 'first');
    await page.evaluate(openDialog, 'second');
    await page.evaluate(show);
    for (const id of order) {
      await page.evaluate((id) => document.getElementById(id).close(), id);
      await expect(stage.cards).toHaveCount(1);
      await stage.button('Undo').click({ trial: true });
    }
  });
}

test('a toast outlives a dialog that is removed while open', async ({ page, stage }) => {
  await page.evaluate(openDialog);
  await page.evaluate(show);
  await stage.settle();
  await page.evaluate(() => document.querySelector('dialog').remove());
  await stage.button('Undo').click();
  expect(await stage.log()).toEqual(['undo']);
});

test('Escape on a toast leaves the dialog open', async ({ page, stage }) => {
  await page.evaluate(openDialog);
  await page.evaluate(show);
  await stage.settle();
  await page.keyboard.press('Alt+T');
  await page.keyboard.press('Escape');
  await expect(stage.cards).toHaveCount(0);
  await expect(stage.button('Inside')).toBeFocused();
});

test('a toast is above the greatest z-index, and ToastPortal adds no copy', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const style = { position: 'fixed', inset: 0, zIndex: 2147483647 };
    const cover = h('div', { style }, h(melba.ToastPortal));
    render(h(melba.Toaster, { defaults: { duration: 0 } }, cover));
  });
  await page.evaluate(show);
  await stage.button('Undo').click();
  expect(await stage.log()).toEqual(['undo']);
});
