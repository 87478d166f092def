import { expect, LONG, PHONE, test } from '../../stage';

test.use(PHONE);

const showWithUndo = () =>
  toast('Deleted', {
    id: 'a',
    action: { label: 'Undo', onPress: () => log.push('undo') },
    onClose: (reason) => log.push(reason),
  });

test('the app gets a tap beside a toast, on a leaving one, and where one was', async ({
  page,
  stage,
}) => {
  await stage.addApp();
  await page.evaluate(() => mount({ motion: { fade: 2500 } }));
  await page.evaluate(() => toast('Saved', { id: 'a' }));
  const { center, bottom } = await stage.box(stage.cards);

  await page.touchscreen.tap(center.x, center.y);
  await page.touchscreen.tap(center.x, bottom + 40);
  await expect.poll(stage.log).toEqual(['app']);

  const underLeavingToast = await page.evaluate(async ({ x, y }) => {
    toast.dismiss('a');
    await new Promise(requestAnimationFrame);
    return [document.body.innerText.includes('Saved'), document.elementFromPoint(x, y).textContent];
  }, center);
  expect(underLeavingToast).toEqual([true, 'App']);

  await expect(stage.cards).toHaveCount(0);
  await page.touchscreen.tap(center.x, center.y);
  await expect.poll(stage.log).toEqual(['app', 'app']);
});

test('a pill lets a tap through, unless it has something to press', async ({ page, stage }) => {
  await stage.addApp();
  await page.evaluate(() => toast('Copied', { id: 'a', variant: 'pill' }));
  const { center } = await stage.box(stage.cards);
  await page.touchscreen.tap(center.x, center.y);
  await expect.poll(stage.log).toEqual(['app']);

  await page.evaluate(() => toast.update('a', { onPress: () => log.push('pill') }));
  await stage.settle();
  await page.touchscreen.tap(20, center.y);
  await page.touchscreen.tap(center.x, center.y);
  await expect.poll(stage.log).toEqual(['app', 'app', 'pill']);
});

test('an action runs once when the finger moves 3 pt', async ({ page, stage }) => {
  await page.evaluate(showWithUndo);
  const finger = await stage.finger((await stage.box(stage.button('Undo'))).center);
  await finger.moveBy(3, 0, 60);
  await finger.lift();
  await expect.poll(stage.log).toEqual(['undo', 'action']);
});

test('an action works while the toast is entering', async ({ page, stage }) => {
  await page.evaluate(showWithUndo);
  await stage.cards.waitFor();
  await page.evaluate(() => {
    toast.dismiss('a');
    log.length = 0;
  });
  await expect(stage.cards).toHaveCount(0);

  // The entrance is held part of the way in, so that the test does not race it.
  await page.evaluate(`(${showWithUndo})();
    new Promise(requestAnimationFrame).then(() => document.getAnimations().forEach((animation) => {
      animation.pause();
      animation.currentTime = 120;
    }))`);
  const { x, y, width, height } = await stage.button('Undo').boundingBox();
  const finger = await stage.finger({ x: x + width / 2, y: y + height / 2 });
  await finger.moveBy(0, 3, 60);
  await finger.lift();
  await expect.poll(stage.log).toEqual(['undo', 'action']);
});

test('a double tap runs an action once', async ({ page, stage }) => {
  await page.evaluate(showWithUndo);
  const { center } = await stage.box(stage.button('Undo'));
  await page.touchscreen.tap(center.x, center.y);
  await page.touchscreen.tap(center.x, center.y);
  await expect(stage.cards).toHaveCount(0);
  expect(await stage.log()).toEqual(['undo', 'action']);
});

test.describe('a swipe', () => {
  for (const [name, dx, dy, ms, closes] of [
    ['far to the right closes', 120, 0, 900, true],
    ['far to the left closes', -120, 0, 900, true],
    ['that is short but fast closes', 36, 0, 30, true],
    ['towards the near edge closes', 0, -30, 30, true],
    ['that is short and slow springs back', 30, 0, 900, false],
    ['away from the edge springs back', 0, 160, 100, false],
  ] as const) {
    test(name, async ({ page, stage }) => {
      await page.evaluate(showWithUndo);
      const before = await stage.box(stage.cards);
      const finger = await stage.finger(before.center);
      await finger.moveBy(dx, dy, ms);
      await finger.lift();

      if (closes) await expect(stage.cards).toHaveCount(0);
      else expect(await stage.box(stage.cards)).toEqual(before);
      expect(await stage.log()).toEqual(closes ? ['swipe'] : []);
    });
  }

  test('follows the finger, and resists where it is not allowed', async ({ page, stage }) => {
    await page.evaluate(() => mount({ swipe: ['right'] }));
    await page.evaluate(showWithUndo);
    const before = await stage.box(stage.cards);
    const finger = await stage.finger(before.center);
    await finger.moveBy(100, 0);
    expect((await stage.box(stage.cards)).left - before.left).toBeCloseTo(100, 0);
    await finger.moveBy(-100, 0);
    expect((await stage.box(stage.cards)).left - before.left).toBeCloseTo(-12, 0);
  });

  test('that starts on a button does not press it', async ({ page, stage }) => {
    await page.evaluate(showWithUndo);
    const finger = await stage.finger((await stage.box(stage.button('Undo'))).center);
    await finger.moveBy(-120, 0);
    await finger.lift();
    await expect.poll(stage.log).toEqual(['swipe']);
  });

  test('leaves a toast that is not dismissible', async ({ page, stage }) => {
    await page.evaluate(() => toast('Required', { id: 'a', dismissible: false }));
    const finger = await stage.finger((await stage.box(stage.cards)).center);
    await finger.moveBy(150, 0, 100);
    await finger.lift();
    await stage.settle();
    expect(await stage.isActive('a')).toBe(true);
  });
});

test.describe('time', () => {
  test.use({ hasClock: true });

  test('stops under a finger, and the rest runs after it lifts', async ({ page, stage }) => {
    await page.evaluate(() => toast('Saved', { id: 'a' }));
    const { center } = await stage.box(stage.cards);
    await stage.elapse(LONG / 2);
    const finger = await stage.finger(center);
    await stage.elapse(LONG * 2);
    await finger.lift();
    await stage.elapse(LONG / 4);
    expect(await stage.isActive('a')).toBe(true);
    await stage.elapse(LONG / 4);
    expect(await stage.isActive('a')).toBe(false);
  });

  test('goes on after a tap', async ({ page, stage }) => {
    await page.evaluate(() => toast('Saved', { id: 'a' }));
    const { center } = await stage.box(stage.cards);
    await page.touchscreen.tap(center.x, center.y);
    await stage.settle();
    await stage.elapse(LONG);
    expect(await stage.isActive('a')).toBe(false);
  });

  test('resumes when the system cancels a drag, which springs back', async ({ page, stage }) => {
    await page.evaluate(() => toast('Saved', { id: 'a' }));
    const before = await stage.box(stage.cards);
    const finger = await stage.finger(before.center);
    await finger.moveBy(120, 0);
    await finger.cancel();
    expect(await stage.box(stage.cards)).toEqual(before);
    await stage.elapse(LONG);
    expect(await stage.isActive('a')).toBe(false);
  });

  test('a tap opens a stack, and a second tap or 10 s folds it', async ({ page, stage }) => {
    await page.evaluate(() => ['One', 'Two'].forEach((title) => toast(title)));
    const front = await stage.box(stage.card('Two'));
    const isOpen = async () => (await stage.box(stage.card('One'))).top > front.bottom;
    const tap = () => page.touchscreen.tap(front.center.x, front.center.y);

    expect(await isOpen()).toBe(false);
    await tap();
    await expect.poll(isOpen).toBe(true);
    await tap();
    await expect.poll(isOpen).toBe(false);
    await tap();
    await expect.poll(isOpen).toBe(true);
    await stage.elapse(10_000);
    await expect.poll(isOpen).toBe(false);
  });
});
