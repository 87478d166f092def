import { expect, LONG, PHONE, test } from '../../stage';

test.use(PHONE);

test.beforeEach(async ({ page, stage }) => {
  await page.evaluate((duration) => {
    const toaster = h(melba.Toaster, { position: 'top', defaults: { duration } });
    render(h(React.Profiler, { id: 'toaster', onRender: () => log.push('render') }, toaster));
  }, LONG);
  await stage.settle();
});

const clearLog = () => (log.length = 0);

test('React does not render while a toast sits, drains or is dragged', async ({ page, stage }) => {
  await page.evaluate(() => toast('Saved', { progress: 'timer' }));
  const { center } = await stage.box(stage.cards);
  expect(await stage.log()).toContain('render');
  await page.evaluate(clearLog);

  await stage.settle();
  const finger = await stage.finger(center);
  await finger.moveBy(30, 0, 900);
  await finger.lift();
  await stage.settle();
  expect(await stage.log()).toEqual([]);
});

test('a toast as tall as the last is one render, and the card that it folds is not drawn again', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => toast('First', { icon: () => void log.push('icon') }));
  await stage.settle();
  expect(await stage.log()).toContain('icon');
  await page.evaluate(clearLog);
  await page.evaluate(() => toast('Second'));
  await stage.settle();
  await expect(stage.cards.last()).toHaveAttribute('data-state', 'folded');
  expect(await stage.log()).toEqual(['render']);
});

test('10,000 toasts in one tick are one render and `max` rows', async ({ page, stage }) => {
  // On a host that already has a toast, so that only the burst is counted.
  await page.evaluate(() => toast('First', { position: 'bottom', testID: 'first' }));
  await stage.settle();
  await page.evaluate(clearLog);
  const renders = await page.evaluate(async () => {
    for (let index = 0; index < 10_000; index++) toast(`Toast ${index}`);
    await Promise.resolve();
    return log.length;
  });
  expect(renders).toBe(1);
  await expect(stage.cards).toHaveText(['Toast 9999', 'Toast 9998', 'Toast 9997']);
});

test('once the last toast has gone there is no timer and no animation', async ({ page }) => {
  await page.evaluate(() => {
    const { setTimeout: set, clearTimeout: clear } = window;
    window.timers = new Set();
    window.setTimeout = (run, ms) => {
      const id = set(() => [timers.delete(id), run()], ms);
      timers.add(id);
      return id;
    };
    window.clearTimeout = (id) => [timers.delete(id), clear(id)];
    toast('Saved', { progress: 'timer' });
    toast.loading('Saving');
  });
  const activity = () => page.evaluate(() => [timers.size, document.getAnimations().length > 0]);
  await expect.poll(activity).toEqual([1, true]);
  await page.evaluate(() => toast.dismissAll());
  await expect.poll(activity).toEqual([0, false]);
});
