import { expect, setUp, test } from '../../stage';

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

function showButton(props) {
  const onPress = () => (log.push('sent'), { ok: true });
  render(h(melba.CountdownButton, { seconds: 600, onPress, ...props }));
}

test('the button keeps the focus while it waits, and takes no second Enter', async ({
  page,
  stage,
}) => {
  await page.evaluate(showButton);
  const button = page.getByTestId('melba-countdown');
  await button.press('Enter');
  await expect(button).toBeDisabled();
  await stage.settle();
  await expect(button).toBeFocused();
  await page.keyboard.press('Enter');
  await stage.elapse(600_000);
  await expect(button).toHaveText('Resend code');
  expect(await stage.log()).toEqual(['sent']);
  await page.keyboard.press('Enter');
  await expect.poll(stage.log).toEqual(['sent', 'sent']);
});

test('a wait with an id outlasts a reload, and a clock that goes back', async ({ page, stage }) => {
  const button = page.getByTestId('melba-countdown');
  async function setBackAndReload() {
    await page.clock.setSystemTime((await page.evaluate(() => Date.now())) - 3_600_000);
    await page.reload();
    await setUp(page);
    await page.evaluate(showButton, { id: 1 });
  }
  await page.evaluate(showButton, { id: 1 });
  await button.click();
  await expect(button).toHaveText(/Resend in/);
  await page.evaluate(showButton, { id: '1' });
  await expect(button).toHaveText('Send code');
  await stage.elapse(300_000);
  await setBackAndReload();
  await expect(button).toHaveText(/Resend in (300|2\d\d)s/);

  await stage.elapse(300_000);
  await expect(button).toHaveText('Resend code');
  await setBackAndReload();
  await expect(button).toHaveText('Send code');
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test('the button works with bad stored values, and with storage that throws', async ({
  page,
  stage,
}) => {
  const button = page.getByTestId('melba-countdown');
  const values = [
    '{',
    'null',
    '7',
    '{"endsAt":"9e99","leftMs":"9"}',
    '{"endsAt":1e999,"leftMs":1e999}',
  ];
  for (const [id, value] of values.entries()) {
    await page.evaluate(
      ([id, value]) => sessionStorage.setItem(`melba.countdown.${id}`, value),
      [id, value],
    );
    await page.evaluate(showButton, { id });
    await expect(button).toHaveText('Send code');
  }
  await page.evaluate(() => {
    Object.defineProperty(window, 'sessionStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  });
  await button.click();
  await expect(button).toHaveText(/Resend in/);
  await stage.elapse(600_000);
  await expect(button).toHaveText('Resend code');
});

test("the button takes the Toaster's action colours", async ({ page, stage }) => {
  await page.evaluate(() => {
    const colors = { action: '#ff0000', actionText: '#0000ff' };
    render(h(melba.Toaster, { colors }, h(melba.CountdownButton, { onPress() {} })));
  });
  await expect(page.getByText('Send code')).toHaveCSS('color', 'rgb(0, 0, 255)');
  expect(await stage.fillBehind('Send code')).toBe('rgb(255, 0, 0)');
});

test('the countdown keeps the focus when the app disables it during a send that fails', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    function Form() {
      const [isSending, setSending] = React.useState(false);
      async function onPress() {
        setSending(true);
        await new Promise((resolve) => (window.answer = resolve));
        setSending(false);
        return { ok: false, status: 500 };
      }
      return h(melba.CountdownButton, { disabled: isSending, onPress });
    }
    render(h(Form));
  });
  const button = page.getByRole('button');
  await button.focus();
  await page.keyboard.press('Enter');
  await stage.settle();
  await expect(button).toBeFocused();
  await page.evaluate(() => window.answer());
  await stage.settle();
  await expect(button).toHaveText('Send code');
  await expect(button).toBeFocused();
});

test('a wait that ended while the user was on another page stays ended when the clock goes back', async ({
  page,
  stage,
}) => {
  const draw = () =>
    page.evaluate(() => render(h(melba.CountdownButton, { id: 'a', seconds: 30, onPress() {} })));
  const button = page.getByRole('button');
  await draw();
  await button.click();
  await expect(button).toHaveText(/\d/);
  await page.reload();
  await setUp(page);
  await stage.elapse(60_000);
  await draw();
  await expect(button).toHaveText('Send code');
  await page.clock.setSystemTime(Date.now() - 3_600_000);
  await draw();
  await expect(button).toHaveText('Send code');
});
