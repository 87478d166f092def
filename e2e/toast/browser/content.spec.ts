import { expect, LONG, test } from '../../stage';

test('markup is shown as text, and is in the page once', async ({ page, stage }) => {
  const title = '<img src=x onerror=log.push(1)>';
  await page.evaluate((title) => toast(title), title);
  await expect(page.getByText(title)).toHaveCount(1);
  await expect(stage.cards.locator('img')).toHaveCount(0);
});

test('a repeat shows a count, and pulses or shakes', async ({ page, stage }) => {
  for (const [type, effect] of [
    ['success', 'scale(1.04)'],
    ['error', 'translateX(-7px)'],
  ]) {
    await page.evaluate((type) => toast[type](type), type);
    await stage.settle();
    const frames = await page.evaluate(async (type) => {
      toast[type](type);
      await new Promise(requestAnimationFrame);
      return document.getAnimations().flatMap(({ effect }) => effect.getKeyframes());
    }, type);
    expect(frames.map(({ transform }) => transform)).toContain(effect);
    await expect(stage.card(type)).toContainText('×2');
  }
});

test('a promise turns into its outcome in the same element', async ({ page, stage }) => {
  await page.evaluate(() => {
    const pending = new Promise((resolve) => (window.finish = resolve));
    toast.promise(pending, { loading: 'Saving', success: (name) => `Saved ${name}` });
  });
  const element = await stage.card('Saving').elementHandle();
  await page.evaluate(() => finish('notes'));
  await expect.poll(() => element.textContent()).toBe('Saved notes');
});

test('content that throws closes its own toast and nothing else', async ({
  page,
  stage,
  errors,
}) => {
  await page.evaluate(() => {
    const fail = () => {
      throw new Error('Broken');
    };
    const onClose = (reason) => log.push(reason);
    toast('Fine');
    toast.custom(fail, { onClose });
    toast('Icon', { icon: fail, onClose });
  });
  await expect(stage.cards).toHaveText(['Fine']);
  expect(await stage.log()).toEqual(['error', 'error']);
  expect(errors.splice(0).join()).toContain('Broken');
});

test('an icon can be a function or a memoised component', async ({ page, stage }) => {
  await page.evaluate(() => {
    const icon = ({ type, size }) => `${type} ${size}`;
    toast.info('A', { icon });
    toast.error('B', { icon: React.memo(icon) });
  });
  await expect(stage.cards).toHaveText(['error 20B', 'info 20A']);
});

test('custom content can dismiss itself', async ({ page, stage }) => {
  await page.evaluate(() => toast.custom(({ dismiss }) => h('button', { onClick: dismiss }, 'OK')));
  await stage.button('OK').click();
  await expect(stage.cards).toHaveCount(0);
});

test('`renderToast` can wrap a ToastCard whose buttons still work', async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ renderToast: (item) => h('div', null, 'Frame', h(melba.ToastCard, item)) });
    toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } });
  });
  await expect(stage.cards).toContainText('FrameDeleted');
  await stage.button('Undo').click();
  await expect(stage.cards).toHaveCount(0);
  expect(await stage.log()).toEqual(['undo']);
});

test('a ToastCard works inline, with no Toaster', async ({ page, stage }) => {
  await page.evaluate(() => {
    const action = { label: 'Undo', onPress: () => log.push('undo') };
    render(h(melba.ToastCard, { title: 'Inline', action, onPress: () => log.push('card') }));
  });
  await expect(stage.cards).toHaveCSS('border-radius', '16px');
  await stage.button('Undo').click();
  await page.getByText('Inline').click();
  expect(await stage.log()).toEqual(['undo', 'card']);
});

test('the theme follows the system, the prop and `colors`', async ({ page, stage }) => {
  await page.evaluate(() => toast.success('Saved'));
  await expect(stage.cards).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(stage.cards).toHaveCSS('background-color', 'rgb(34, 34, 38)');
  await page.evaluate(() => mount({ theme: 'light' }));
  await expect(stage.cards).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.evaluate(() => mount({ colors: { text: '#ff0000', dark: { surface: '#000080' } } }));
  await expect(stage.cards).toHaveCSS('background-color', 'rgb(0, 0, 128)');
  await expect(page.getByText('Saved')).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test("a toast's styles are merged with the defaults by slot", async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ defaults: { loading: { styles: { toast: { borderRadius: 2 } } } } });
    toast.loading('Saving', { styles: { title: { fontSize: 30 } } });
  });
  await expect(stage.cards).toHaveCSS('border-radius', '2px');
  await expect(page.getByText('Saving')).toHaveCSS('font-size', '30px');
});

test('a progress bar fills to its number', async ({ page, stage }) => {
  await page.evaluate(() => toast.loading('Uploading', { id: 'a', progress: 0.25 }));
  const bar = page.getByRole('progressbar');
  const share = async () =>
    (await stage.box(bar.locator('*'))).width / (await stage.box(bar)).width;
  expect(await share()).toBeCloseTo(0.25);
  await page.evaluate(() => toast.update('a', { progress: 0.8 }));
  expect(await share()).toBeCloseTo(0.8);
  await expect(bar).toHaveAttribute('aria-valuenow', '80');
});

test('a timer bar drains over the time left, and stops under the mouse', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => toast('Saved', { progress: 'timer' }));
  await stage.settle();
  const running = () =>
    page.evaluate(() =>
      document
        .getAnimations()
        .filter(({ playState }) => playState === 'running')
        .map(({ effect }) => Math.round(effect.getTiming().duration / 100_000) * 100_000),
    );
  expect(await running()).toEqual([LONG]);
  await stage.cards.hover();
  await expect.poll(running).toEqual([]);
});

test('a toast renders nothing of the app, and an update renders its row alone', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const renderToast = (item) => log.push(item.id) && h(melba.ToastCard, item);
    const App = () => log.push('app') && h(melba.Toaster, { renderToast, layout: 'list' });
    render(h(App));
    ['a', 'b'].forEach((id) => toast.loading(id, { id }));
  });
  await stage.settle();
  expect((await stage.log()).filter((name) => name === 'app')).toHaveLength(1);

  await page.evaluate(() => (log.length = 0));
  await page.evaluate(() => toast.update('a', { title: 'Changed' }));
  await stage.settle();
  expect(await stage.log()).toEqual(['a']);
});
