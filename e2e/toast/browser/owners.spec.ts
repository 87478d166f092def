// An event belongs to its nearest owner, and content is mounted again only on evidence.
import { openDomPage } from '../../domPage';
import { expect, setUp, stageOn, test } from '../../stage';

const show = () =>
  toast('Deleted', { id: 'a', action: { label: 'Undo', onPress: () => void log.push('undo') } });

async function drag(page, from, dx) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y, { steps: 5 });
  await page.mouse.up();
}

test.describe('typing in a toast that is updated', () => {
  function upload(n) {
    window.Name ??= () => 'notes.txt';
    const description = h('div', null, 'Sending ', h(Name), ': ', n, '% ', h('input'));
    toast.loading('Upload', { id: 'a', description });
  }

  test('keeps the field', async ({ page, stage }) => {
    await page.evaluate(upload, 10);
    await page.getByRole('textbox').fill('Hi');
    await page.evaluate(upload, 20);
    await expect(stage.cards).toContainText('Sending notes.txt: 20%');
    await expect(page.getByRole('textbox')).toHaveValue('Hi');
  });

  test('keeps it under a translator too, which gets the new words', async ({ page, stage }) => {
    await page.evaluate(upload, 10);
    await page.getByRole('textbox').fill('Hi');
    await page.getByRole('textbox').evaluate(({ parentNode }) => {
      for (const node of [...parentNode.childNodes].filter((it) => it instanceof Text)) {
        node.before(Object.assign(document.createElement('font'), { textContent: '…' }));
        node.remove();
      }
    });
    await page.evaluate(upload, 20);
    await expect(stage.cards).toContainText('Sending notes.txt: 20%');
    await expect(page.getByRole('textbox')).toHaveValue('Hi');
    await expect(page.getByRole('textbox')).toBeFocused();
  });
});

test.describe('a slider keeps its drag', () => {
  test("when it is the browser's", async ({ page, stage }) => {
    await page.evaluate(() =>
      toast('Volume', { id: 'a', description: h('input', { type: 'range' }) }),
    );
    await drag(page, (await stage.box(page.getByRole('slider'))).center, 100);
    await expect(page.getByRole('slider')).toHaveValue('100');
    expect(await stage.isActive('a')).toBe(true);
  });

  for (const claim of ['role', 'touch-action', 'preventDefault', 'stopPropagation']) {
    test(`when it claims it by ${claim}, and follows it from the document`, async ({
      page,
      stage,
    }) => {
      await page.evaluate((claim) => {
        const slider = h('div', {
          id: 'slider',
          role: claim === 'role' ? 'slider' : undefined,
          style: { height: 30, touchAction: claim === 'touch-action' ? 'none' : undefined },
          onPointerDown(event) {
            event[claim]?.();
            document.addEventListener('pointerup', () => log.push('released'), { once: true });
          },
        });
        toast.custom(slider, { id: 'a' });
      }, claim);
      await drag(page, (await stage.box(page.locator('#slider'))).center, 100);
      expect([await stage.log(), await stage.isActive('a')]).toEqual([['released'], true]);
    });
  }

  test("when it is react-native-web's", async ({ page, stage, renderer }) => {
    test.skip(renderer === 'dom', 'It needs react-native-web.');
    await page.evaluate(() => {
      const { panHandlers } = lab.RN.PanResponder.create({
        onStartShouldSetPanResponder: () => true,
        onPanResponderRelease: (_, { dx }) => log.push(dx),
      });
      toast.custom(h(lab.RN.View, { ...panHandlers, id: 'slider', style: { height: 30 } }));
    });
    await drag(page, (await stage.box(page.locator('#slider'))).center, 100);
    expect(await stage.log()).toEqual([100]);
    await expect(stage.cards).toHaveCount(1);
  });
});

test("a click in the content's portal, or on its button, does not press the card", async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const style = { position: 'fixed', bottom: 0, zIndex: 9 };
    const menu = lab.createPortal(h('p', { style }, 'Menu'), document.body);
    const description = h('span', null, h('span', { role: 'button' }, 'More'), menu);
    toast('Saved', { description, onPress: () => log.push('press') });
  });
  await page.getByText('Menu').click();
  await page.getByText('More').click();
  expect(await stage.log()).toEqual([]);
  await page.getByText('Saved').click();
  expect(await stage.log()).toEqual(['press']);
});

test('a swipe works after a drag has selected the text', async ({ page, stage }) => {
  await page.evaluate(() => toast('Order 12345', { id: 'a', description: 'On its way' }));
  const card = await stage.box(stage.cards);
  await stage.cards.evaluate((element) => getSelection().selectAllChildren(element));
  await drag(page, { x: card.left + 200, y: card.top + 24 }, 150);
  expect(await stage.isActive('a')).toBe(false);
});

test.describe('Escape', () => {
  test('that ends an IME word leaves the toast, and the next closes it', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => toast('Reply', { id: 'a', description: h('input') }));
    await page.getByRole('textbox').click();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.keyboard.press('Escape');
    expect(await stage.isActive('a')).toBe(true);
    await session.send('Input.imeSetComposition', { text: '', selectionStart: 0, selectionEnd: 0 });
    await page.keyboard.press('Escape');
    expect(await stage.isActive('a')).toBe(false);
  });

  test("closes the content's popover first", async ({ page, stage }) => {
    await page.evaluate(() => {
      const opener = h('button', { popoverTarget: 'menu' }, 'More');
      toast.custom(h('div', null, opener, h('div', { id: 'menu', popover: '' }, 'Menu')), {
        id: 'a',
      });
    });
    await stage.button('More').press('Enter');
    await expect(page.getByText('Menu')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByText('Menu')).toBeHidden();
    expect(await stage.isActive('a')).toBe(true);
    await page.keyboard.press('Escape');
    expect(await stage.isActive('a')).toBe(false);
  });

  for (const claim of ['preventDefault', 'stopPropagation']) {
    test(`is the content's if it calls ${claim}`, async ({ page, stage }) => {
      await page.evaluate((claim) => {
        toast.custom(h('input', { onKeyDown: (event) => event[claim]() }), { id: 'a' });
      }, claim);
      await page.getByRole('textbox').press('Escape');
      expect(await stage.isActive('a')).toBe(true);
    });
  }
});

test('the hotkey needs exactly its modifiers', async ({ page, stage }) => {
  await page.evaluate(() =>
    document.addEventListener('keydown', ({ code }) => code === 'KeyT' && log.push(code)),
  );
  await page.evaluate(show);
  await page.keyboard.press('Control+Alt+T');
  expect(await stage.log()).toEqual(['KeyT']);
  await expect(page.getByRole('group')).not.toBeFocused();
  await page.evaluate(() => mount({ hotkey: 'Control+K' }));
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('group')).toBeFocused();
});

test('focus that has been tabbed past the toast and back still returns', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => mount({ children: h('button', null, 'Mine') }));
  await stage.button('Mine').focus();
  await page.evaluate(show);
  await stage.settle();
  for (const key of ['Alt+T', 'Tab', 'Tab', 'Shift+Tab']) await page.keyboard.press(key);
  await expect(stage.button('Undo')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(stage.button('Mine')).toBeFocused();
});

test.describe('a press on a toast', () => {
  test.use({ hasTouch: true });

  test('reaches neither the page nor the components around the Toaster', async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => {
      const names = 'PointerDown PointerUp MouseDown MouseUp TouchStart TouchEnd Click'.split(' ');
      const hear = ({ type }) => log.push(type);
      for (const name of names) document.addEventListener(name.toLowerCase(), hear);
      const handlers = Object.fromEntries(names.map((name) => [`on${name}`, hear]));
      render(h('div', handlers, h(melba.Toaster)));
      toast('Deleted', { duration: 0, action: { label: 'Undo', onPress: () => false } });
    });
    for (const target of [page.getByText('Deleted'), stage.button('Undo')]) {
      await target.click();
      await target.tap();
    }
    expect(await stage.log()).toEqual([]);
  });

  test('does not take the end of a drag that began in the page', async ({ page, stage }) => {
    await page.evaluate(() => document.addEventListener('mouseup', () => log.push('up')));
    await page.evaluate(show);
    const { center, left } = await stage.box(stage.cards);
    await drag(page, { x: left - 50, y: center.y }, 100);
    expect(await stage.log()).toEqual(['up']);
  });
});

test('the wheel scrolls a tall toast above a Radix dialog', async ({
  page,
  renderer,
  errors: _errors,
}) => {
  const stage = stageOn(page);
  await openDomPage(page, { app: 'kits.tsx', renderer });
  await setUp(page);
  await page.evaluate(() => mount({ children: h(lab.Kit, { name: 'Radix' }) }));
  await page.evaluate(() => [openKit(), toast('Log', 'line\n'.repeat(90))]);
  const { center, top } = await stage.box(page.getByText('Log'));
  await page.mouse.move(center.x, 300);
  await page.mouse.wheel(0, 200);
  await expect
    .poll(async () => (await page.getByText('Log').boundingBox()).y)
    .toBeLessThan(top - 100);
});
