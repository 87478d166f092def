import { expect, PHONE, test } from '../../stage';

test.use(PHONE);

test('on the web the island slides in, takes a tap and a swipe, and is announced', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    render(h(melba.IslandToaster));
    const options = { duration: 0, action: { label: 'Undo' }, onClose: (why) => log.push(why) };
    toast('One', options);
    toast('Two', options);
  });
  const restsAt = (text) => async () => Math.round((await page.getByText(text).boundingBox()).y);
  await expect.poll(restsAt('One')).toBe(11 + 16);
  await expect(page.locator('[aria-live=polite]')).toHaveText('OneUndo');
  await stage.button('Undo').tap();

  await expect.poll(restsAt('Two')).toBe(11 + 16);
  const finger = await stage.finger({ x: 150, y: 55 });
  await finger.moveBy(0, -52);
  await finger.lift();
  await expect.poll(stage.log).toEqual(['action', 'swipe']);
});
