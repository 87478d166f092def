import { expect, test } from '../../stage';

test("./auto draws toasts in an Expo web app, and yields to the app's Toaster", async ({
  page,
  stage,
}) => {
  await page.evaluate(() => [render(null), lab.importAuto(), toast.loading('Saving')]);
  expect((await stage.box(stage.cards)).top).toBe(8);
  await page.evaluate(() => mount({ offset: 100 }));
  expect((await stage.box(stage.cards)).top).toBe(100);
});
