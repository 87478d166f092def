import { expect, test } from '../../stage';

test("a toast is usable above react-native-web's Modal, by mouse and by keyboard", async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const { Modal, Button } = lab.RN;
    const inside = [h(Button, { title: 'Inside' }), h(melba.ToastPortal)];
    const modal = h(Modal, { visible: true, onRequestClose: () => log.push('closed') }, ...inside);
    render(h(melba.Toaster, { defaults: { duration: 0 } }, modal));
    toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') && false } });
  });
  await stage.button('Undo').click();
  await expect(stage.cards).toHaveCount(1);

  await stage.button('Inside').focus();
  await page.keyboard.press('Alt+T');
  await page.keyboard.press('Tab');
  await expect(stage.button('Undo')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(stage.cards).toHaveCount(0);
  await expect(stage.button('Inside')).toBeFocused();
  expect(await stage.log()).toEqual(['undo']);
});

test('systemToast is a pill at the bottom, and ignores the text it is showing', async ({
  page,
  stage,
}) => {
  const texts = await page.evaluate(async () => {
    melba.systemToast('Copied');
    melba.systemToast('Copied');
    await new Promise(requestAnimationFrame);
    const cards = [...document.querySelectorAll('[data-testid=melba-toast]')];
    return cards.map((card) => [card.textContent, card.getBoundingClientRect().top > 600]);
  });
  expect(texts).toEqual([['Copied', true]]);
  await expect(stage.cards).toHaveCount(0);
});
