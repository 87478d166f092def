import { expect, LONG, PHONE, test } from '../../stage';

const PIXEL = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"/>')}`;

test.use(PHONE);

test('useToastInsets keeps toasts from an edge by the largest asked, while it is asked', async ({
  page,
  stage,
}) => {
  const bottomWith = async (bars) => {
    await page.evaluate((bars) => {
      window.Bar ??= ({ bottom }) => melba.useToastInsets({ bottom });
      mount({
        position: 'bottom',
        children: bars.map((bottom) => h(Bar, { key: bottom, bottom })),
      });
      toast('Saved', { id: 'a', dedupe: false });
    }, bars);
    return Math.round((await stage.box(stage.cards)).bottom);
  };
  expect(await bottomWith([20, 49])).toBe(844 - 49 - 8);
  expect(await bottomWith([20])).toBe(844 - 20 - 8);
  expect(await bottomWith([])).toBe(844 - 8);
});

test("a stack follows its front toast's offset, and a list keeps the gap", async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    mount({ layout: 'list', gap: 20 });
    toast('First');
    toast('Second', { id: 'b', offset: { top: 100, left: 40 } });
  });
  const second = await stage.box(stage.card('Second'));
  expect([second.top, second.left].map(Math.round)).toEqual([100, 40]);
  expect((await stage.box(stage.card('First'))).top - second.bottom).toBeCloseTo(20, 0);
  await page.evaluate(() => toast.dismiss('b'));
  expect((await stage.box(stage.card('First'))).top).toBeCloseTo(8, 0);
});

test("fontFamily reaches every word, the inbox's too", async ({ page, stage }) => {
  await page.evaluate(() => {
    const inbox = melba.createInbox();
    inbox.add({ title: 'Shipped', description: 'Today' });
    const parts = [melba.Inbox, melba.InboxBadge, melba.CountdownButton];
    mount({
      fontFamily: 'Brand Sans',
      children: parts.map((part, key) => h(part, { key, inbox })),
    });
    const options = {
      description: 'All',
      action: { label: 'Undo' },
      cancel: { label: 'Skip' },
      dedupe: true,
    };
    for (let time = 0; time < 2; time++) toast('Saved', options);
  });
  await stage.cards.waitFor();
  for (const words of [
    'Saved',
    '×2',
    'All',
    'Undo',
    'Skip',
    'Inbox',
    'Mark all read',
    'Shipped',
    'Today',
    'Just now',
    '1',
    'Send code',
  ]) {
    await expect(page.getByText(words, { exact: true })).toHaveCSS('font-family', '"Brand Sans"');
  }
});

test('numberOfLines cuts the text for the eye alone, with a count beside it too', async ({
  page,
  stage,
}) => {
  const [title, description] = ['title '.repeat(40).trim(), 'detail '.repeat(40).trim()];
  for (let time = 0; time < 2; time++) {
    await page.evaluate(
      ([title, description]) => toast(title, { description, numberOfLines: 2 }),
      [title, description],
    );
    expect((await stage.box(stage.cards)).height).toBeCloseTo(2 * 40 + 2 + 30, -1);
  }
  const [card, count] = [await stage.box(stage.cards), await stage.box(page.getByText('×2'))];
  expect(count.right).toBeLessThan(card.right);
  const tree = await stage.cards.ariaSnapshot();
  expect(tree).toContain(title);
  expect(tree).toContain(description);
});

test('an icon can be an image, which takes the size of its slot', async ({ page, stage }) => {
  await page.evaluate((uri) => toast('Ada', { id: 'a', icon: { uri } }), PIXEL);
  expect(await stage.box(stage.cards.locator('img'))).toMatchObject({ width: 20, height: 20 });
  await page.evaluate(() => toast.update('a', { styles: { icon: { width: 36, height: 36 } } }));
  expect(await stage.box(stage.cards.locator('img'))).toMatchObject({ width: 36, height: 36 });
});

test('motion="fade" animates opacity alone', async ({ page, stage: _stage }) => {
  const moved = await page.evaluate(async () => {
    mount({ motion: 'fade' });
    const properties = new Set();
    addEventListener('transitionrun', ({ propertyName }) => properties.add(propertyName), true);
    toast.success('Saved');
    await new Promise((resolve) => addEventListener('transitionend', resolve, true));
    return [...properties];
  });
  expect(moved).toEqual(['opacity']);
});

test('a signal closes its toast, and one that is aborted shows nothing', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    window.controller = new AbortController();
    toast('Saved', { signal: controller.signal, onClose: (reason) => log.push(reason) });
    toast('Late', { signal: AbortSignal.abort() });
  });
  await expect(stage.cards).toHaveText(['Saved']);
  await page.evaluate(() => controller.abort());
  await expect(stage.cards).toHaveCount(0);
  expect(await stage.log()).toEqual(['dismiss']);
});

test.describe('onLongPress', () => {
  test.beforeEach(({ page, stage: _stage }) =>
    page.evaluate((duration) => {
      const say = (word) => () => log.push(word) > 1;
      const onClose = (reason) => log.push(reason);
      toast('Saved', { duration, onPress: say('tap'), onLongPress: say('long'), onClose });
    }, LONG),
  );

  test('runs under a finger that rests, in place of a press, and then closes as that does', async ({
    stage,
  }) => {
    for (const heard of [['long'], ['long', 'long', 'press']]) {
      const finger = await stage.finger((await stage.box(stage.cards)).center);
      await expect.poll(stage.log).toEqual(heard);
      await finger.lift();
    }
    await expect(stage.cards).toHaveCount(0);
  });

  test('does not run for a tap or a drag', async ({ page, stage }) => {
    const { center } = await stage.box(stage.cards);
    await page.mouse.move(center.x, center.y);
    await page.mouse.down();
    await page.mouse.move(center.x + 30, center.y, { steps: 3 });
    await page.waitForTimeout(700);
    await page.mouse.up();
    await stage.cards.tap();
    await page.waitForTimeout(700);
    expect(await stage.log()).toEqual(['tap']);
  });

  test('has a button for keyboards and screen readers, which shows on focus', async ({
    page,
    stage,
  }) => {
    await expect(stage.button('More')).toHaveCSS('opacity', '0');
    await stage.button('More').focus();
    await expect(stage.button('More')).toHaveCSS('opacity', '1');
    await page.keyboard.press('Enter');
    expect(await stage.log()).toEqual(['long']);
  });
});

test('the buttons take a testID', async ({ page, stage: _stage }) => {
  await page.evaluate(() =>
    toast('Saved', {
      action: { label: 'Undo', testID: 'undo' },
      cancel: { label: 'Skip', testID: 'skip' },
    }),
  );
  await expect(page.getByTestId('undo')).toHaveText('Undo');
  await expect(page.getByTestId('skip')).toHaveText('Skip');
});

test("a tap in a card's margin is the app's", async ({ page, stage }) => {
  await stage.addApp();
  await page.evaluate(() =>
    toast('Saved', { position: 'bottom', styles: { toast: { marginBottom: 60 } } }),
  );
  const { center, bottom } = await stage.box(stage.cards);
  await page.touchscreen.tap(center.x, bottom + 30);
  await expect.poll(stage.log).toEqual(['app']);
});

test('a line grows with its font size, in every slot', async ({ page, stage }) => {
  await page.evaluate(() => {
    const large = { fontSize: 26 };
    const styles = { title: large, description: large, action: large, cancel: large };
    toast('Saved', {
      description: 'All',
      action: { label: 'Undo' },
      cancel: { label: 'Skip' },
      styles,
    });
  });
  for (const words of ['Saved', 'All', 'Undo', 'Skip']) {
    const text = stage.cards.getByText(words);
    expect(
      await text.evaluate((element) => parseFloat(getComputedStyle(element).lineHeight)),
    ).toBeGreaterThan(30);
  }
});

test('centred text is in the middle of the card', async ({ page, stage }) => {
  await page.evaluate(() => {
    const centred = { textAlign: 'center' };
    toast.success('Saved', {
      description: 'Up to date',
      styles: { title: centred, description: centred },
    });
  });
  const { center } = await stage.box(stage.cards);
  for (const words of ['Saved', 'Up to date']) {
    const middle = await page.getByText(words).evaluate((element) => {
      const range = new Range();
      range.selectNodeContents(element);
      const { left, right } = range.getBoundingClientRect();
      return (left + right) / 2;
    });
    expect(middle).toBeCloseTo(center.x, 0);
  }
});

test('an icon scales in for a toast that is alone or changes type', async ({ page, stage }) => {
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (keyframes, options) {
      if (String(keyframes.transform).includes('scale(0.3)')) log.push('icon');
      return animate.call(this, keyframes, options);
    };
  });
  const counts = [];
  for (const step of [
    () => toast.info('A'),
    () => toast.info('B', { id: 'b' }),
    () => toast.success('B', { id: 'b' }),
  ]) {
    await page.evaluate(step);
    await stage.settle();
    counts.push((await stage.log()).length);
  }
  expect(counts).toEqual([1, 1, 2]);
});
