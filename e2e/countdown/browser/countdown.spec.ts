import { expect, test } from '../../stage';

test.use({ hasClock: true });

test('the countdown button sends once for two clicks in one tick, then waits', async ({
  page,
  stage,
}) => {
  await page.evaluate(() =>
    render(h(melba.CountdownButton, { seconds: 600, onPress: () => log.push('sent') })),
  );
  const button = page.getByTestId('melba-countdown');
  await button.evaluate((element) => [element.click(), element.click()]);
  await expect(button).toHaveText(/Resend in \d+s/);
  await expect(button).toBeDisabled();
  await expect(button).toHaveAccessibleName('Resend code, available shortly');
  expect(await stage.log()).toEqual(['sent']);

  await stage.elapse(600_000);
  await stage.button('Resend code').click();
  expect(await stage.log()).toEqual(['sent', 'sent']);
});
