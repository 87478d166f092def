import { expect, PHONE, test } from '../../stage';

test('each of the seven positions has its own place', async ({ page, stage }) => {
  await page.setViewportSize({ width: 1400, height: 800 });
  const places = {
    'top-left': { left: 8, top: 8 },
    top: { left: 490, top: 8 },
    'top-right': { right: 1392, top: 8 },
    center: { left: 490, middle: 400 },
    'bottom-left': { left: 8, bottom: 792 },
    bottom: { left: 490, bottom: 792 },
    'bottom-right': { right: 1392, bottom: 792 },
  };
  await page.evaluate(
    (all) => all.forEach((position) => toast('Here', { position, testID: position })),
    Object.keys(places),
  );
  for (const [position, place] of Object.entries(places)) {
    const box = await stage.box(page.getByTestId(position));
    const measured = { ...box, middle: Math.round(box.center.y) };
    expect(measured, position).toMatchObject({ ...place, width: 420 });
  }
});

for (const [position, far, away] of [
  ['top', 'bottom', 1],
  ['bottom', 'top', -1],
] as const) {
  test(`at the ${position}, older cards peek out behind the newest`, async ({ page, stage }) => {
    await page.evaluate((position) => {
      toast('One', { position, description: 'a\nb\nc\nd' });
      toast('Two', { position });
      toast('Three', { position, description: 'Front' });
    }, position);
    const front = await stage.box(stage.card('Three'));
    for (const [title, depth] of [
      ['Two', 1],
      ['One', 2],
    ] as const) {
      const box = await stage.box(stage.card(title));
      expect(Math.abs(box[far] - front[far] - away * depth * 10)).toBeLessThan(1);
      expect(box.width / front.width).toBeCloseTo(1 - depth * 0.05);
    }
  });
}

test('a card that is pushed back while it enters moves on from where it is', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => mount({ motion: 'gentle' }));
  const [before, after] = await page.evaluate(async () => {
    const width = () => document.querySelector('[data-testid=first]').getBoundingClientRect().width;
    toast.loading('One', { testID: 'first' });
    await Promise.resolve();
    document.getAnimations().forEach((animation) => (animation.currentTime = 300));
    const before = width();
    toast.loading('Two');
    await Promise.resolve();
    return [before, width()];
  });
  expect(before).toBeGreaterThan(410);
  expect(after).toBeCloseTo(before, 0);
  expect((await stage.box(page.getByTestId('first'))).width).toBeCloseTo(420 * 0.95, 0);
});

test('a list follows a toast that grows, with no overlap', async ({ page, stage }) => {
  await page.evaluate(() => {
    mount({ layout: 'list' });
    ['One', 'Two'].forEach((id) => toast(id, { id }));
  });
  const before = await stage.box(stage.card('Two'));
  await page.evaluate(() => toast.update('Two', { description: 'a\nb\nc' }));
  const after = await stage.box(stage.card('Two'));
  expect(after.height).toBeGreaterThan(before.height + 50);
  expect((await stage.box(stage.card('One'))).top).toBeCloseTo(after.bottom + 8, 0);
});

test('a Toaster under a transformed, clipped ancestor is placed by the viewport', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const style = { transform: 'translate(50px, 300px)', overflow: 'hidden', height: 5, width: 5 };
    render(h('div', { style }, h(melba.Toaster, { position: 'top-left', offset: 20 })));
    toast.loading('Saving');
  });
  expect(await stage.box(stage.cards)).toMatchObject({ top: 20, left: 20, width: 420 });
});

for (const [name, setUp] of [
  ['the `dir` prop', () => mount({ dir: 'rtl' })],
  ['an RTL page', () => (document.documentElement.dir = 'rtl')],
] as const) {
  test(`${name} mirrors the card but not its position`, async ({ page, stage }) => {
    await page.evaluate(setUp);
    await page.evaluate(() =>
      toast('تم الحفظ', { position: 'top-left', icon: '★', action: { label: 'تراجع' } }),
    );
    const [icon, title, action] = await Promise.all(
      ['★', 'تم الحفظ', 'تراجع'].map((text) => stage.box(page.getByText(text))),
    );
    expect(icon.left).toBeGreaterThanOrEqual(title.right);
    expect(title.left).toBeGreaterThan(action.right);
    expect((await stage.box(stage.cards)).left).toBe(8);
  });
}

test('with reduced motion a toast only fades', async ({ page, stage }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await stage.settle();
  const animated = await page.evaluate(async () => {
    toast.success('Saved');
    toast.success('Saved');
    await new Promise(requestAnimationFrame);
    const frames = document.getAnimations().flatMap(({ effect }) => effect.getKeyframes());
    return ['opacity', 'transform'].filter((name) => frames.some((frame) => name in frame));
  });
  expect(animated).toEqual(['opacity']);
  expect((await stage.box(stage.cards)).top).toBe(8);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  for (const variant of ['card', 'pill']) {
    test(`long text in a ${variant} wraps on a 320 pt screen`, async ({ page, stage }) => {
      await page.setViewportSize({ width: 320, height: 568 });
      await page.evaluate(
        (variant) =>
          toast.error(`https://example.com/${'x'.repeat(180)}`, {
            variant,
            description: 'one\ntwo\nthree',
            action: { label: 'Retry' },
            closeButton: true,
          }),
        variant,
      );
      const card = await stage.box(stage.cards);
      expect(card).toMatchObject({ left: 8, right: 312 });
      expect(card.bottom).toBeLessThan(568);
      for (const part of [/example/, 'three', 'Retry'].map((text) => page.getByText(text))) {
        const box = await stage.box(part);
        expect(box.right).toBeLessThan(card.right);
        expect(box.bottom).toBeLessThan(card.bottom);
        expect(await part.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
      }
      expect((await stage.box(page.getByText('three'))).height).toBe(60);
    });
  }

  test('buttons drop below the text when space is short, and stay 44 pt', async ({
    page,
    stage,
  }) => {
    await page.setViewportSize({ width: 320, height: 568 });
    await page.evaluate(() =>
      toast.warning('Discard this draft?', {
        action: { label: 'Discard' },
        cancel: { label: 'Keep' },
        closeButton: true,
      }),
    );
    const title = await stage.box(page.getByText('Discard this draft?'));
    const action = await stage.box(stage.button('Discard'));
    expect(action.center.y).toBeGreaterThan(title.bottom);

    for (const name of ['Discard', 'Keep', 'Close']) {
      const reach = await stage.button(name).evaluate((button) => {
        const { x, y, width, height } = button.getBoundingClientRect();
        const hits = (dx, dy) =>
          button.contains(document.elementFromPoint(x + width / 2 + dx, y + height / 2 + dy));
        return [hits(0, -21), hits(0, 21), hits(-21, 0), hits(21, 0)];
      });
      expect(reach, name).toEqual([true, true, true, true]);
    }
  });

  test('a toast taller than the screen scrolls', async ({ page, stage }) => {
    await page.evaluate(() => toast('Log', { id: 'a', description: `${'line\n'.repeat(80)}end` }));
    const before = await stage.box(stage.cards);
    const finger = await stage.finger({ x: 200, y: 700 });
    await finger.moveBy(0, -400);
    await finger.lift();
    await expect
      .poll(async () => (await stage.box(stage.cards)).top)
      .toBeLessThan(before.top - 200);
    expect(await stage.isActive('a')).toBe(true);
  });

  test('a toast stays within the safe area, through a rotation', async ({ page, stage }) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 59, bottom: 34 } });
    await page.evaluate(() => {
      toast('High', { position: 'top' });
      toast('Low', { position: 'bottom-left' });
    });
    expect(await stage.box(stage.card('High'))).toMatchObject({ top: 67, left: 8, right: 382 });
    expect((await stage.box(stage.card('Low'))).bottom).toBe(844 - 42);

    await session.send('Emulation.setSafeAreaInsetsOverride', {
      insets: { top: 0, bottom: 21, left: 59, right: 59 },
    });
    await page.setViewportSize({ width: 844, height: 390 });
    await expect
      .poll(() => stage.box(stage.card('High')))
      .toMatchObject({ top: 8, left: 212, width: 420 });
    expect(await stage.box(stage.card('Low'))).toMatchObject({ left: 67, bottom: 390 - 29 });
  });

  test('a bottom toast sits just above the keyboard', async ({ page, stage }) => {
    // A desktop browser has no keyboard to open, so the visual viewport is told that it shrank.
    const cover = (covered) =>
      page.evaluate((covered) => {
        const value = innerHeight - covered;
        Object.defineProperty(visualViewport, 'height', { value, configurable: true });
        visualViewport.dispatchEvent(new Event('resize'));
      }, covered);
    const bottom = async () => (await stage.box(stage.cards)).bottom;

    await cover(300);
    await page.evaluate(() => toast('Sent', { position: 'bottom' }));
    expect(await bottom()).toBe(844 - 308);
    await cover(0);
    expect(await bottom()).toBe(844 - 8);

    await page.setViewportSize({ width: 390, height: 544 });
    await cover(0);
    expect(await bottom()).toBe(544 - 8);
  });
});
