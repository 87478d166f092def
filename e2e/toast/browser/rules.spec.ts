// The rules of docs/api.md, where a browser has its own way to break them.
import { expect, LONG, PHONE, test } from '../../stage';

const shownTitles = () => toast.getAll().flatMap((it) => (it.status === 'shown' ? it.title : []));

test.describe('time', () => {
  test.use({ hasClock: true });

  test('the wall clock does not end a toast, and `pause` stops it', async ({ page, stage }) => {
    await page.evaluate(() => toast('Deleted', { id: 'a' }));
    await stage.settle();
    await page.clock.setSystemTime(Date.now() + 10 * LONG);
    await page.evaluate(() => [toast('Other'), toast.pause()]);
    await stage.elapse(2 * LONG);
    expect(await stage.isActive('a')).toBe(true);
    await page.evaluate(() => toast.resume());
    await stage.elapse(LONG);
    expect(await stage.isActive('a')).toBe(false);
  });
});

test('a toast whose content is suspended leaves the earlier one readable', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => toast('Earlier'));
  await stage.settle();
  await page.evaluate(() => {
    const module = new Promise((resolve) => (window.arrive = resolve));
    toast(h(React.lazy(() => module)));
  });
  await stage.settle();
  await page.getByText('Earlier').click({ trial: true });
  await page.evaluate(() => arrive({ default: () => 'Late' }));
  await page.getByText('Late').click({ trial: true });
});

test('a toast under the mouse keeps its row until the mouse leaves', async ({ page, stage }) => {
  await page.evaluate(() => toast('A'));
  await stage.settle();
  await stage.cards.hover();
  await page.evaluate(() => ['B', 'C', 'D'].forEach((title) => toast(title)));
  await stage.settle();
  expect(await page.evaluate(shownTitles)).toEqual(['C', 'B', 'A']);
  await page.mouse.move(5, 600);
  await expect.poll(() => page.evaluate(shownTitles)).toEqual(['D', 'C', 'B']);
});

test('a field keeps its toast, and its text when the toast has to scroll', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    const form = h('div', { style: { height: 400 } }, h('input', { 'aria-label': 'Reply' }));
    mount({ max: 1, defaults: { duration: 0, variant: 'pill' } });
    toast.custom(form);
  });
  await page.getByLabel('Reply').click();
  await page.keyboard.type('Hi');
  await page.mouse.move(5, 600);
  await page.evaluate(() => toast('Next'));
  await page.setViewportSize({ width: 800, height: 300 });
  await stage.settle();
  await expect(page.getByLabel('Reply')).toHaveValue('Hi');
  await expect(page.getByLabel('Reply')).toBeFocused();
});

test('a toast that stops being dismissible during a drag springs back', async ({ page, stage }) => {
  await page.evaluate(() => toast('Saved', { id: 'a' }));
  const { right, left, center } = await stage.box(stage.cards);
  await page.mouse.move(right - 20, center.y);
  await page.mouse.down();
  await page.mouse.move(right + 100, center.y, { steps: 4 });
  await page.evaluate(() => toast.update('a', { dismissible: false }));
  await stage.settle();
  await page.mouse.up();
  expect((await stage.box(stage.cards)).left).toBeCloseTo(left, 0);
});

test.describe('a finger', () => {
  test.use(PHONE);

  test('presses its button though a toast is waiting for that row', async ({ page, stage }) => {
    await page.evaluate(() => {
      mount({ max: 1 });
      toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } });
    });
    const finger = await stage.finger((await stage.box(stage.button('Undo'))).center);
    await page.evaluate(() => toast('Next'));
    await finger.lift();
    await expect.poll(stage.log).toEqual(['undo']);
  });
});

for (const host of ['Toaster', 'headless host']) {
  test.describe(`in a ${host}`, () => {
    test.beforeEach(({ page, stage: _stage }) =>
      page.evaluate((host) => {
        const Cards = () =>
          melba
            .useToastHost({ defaults: { duration: 0 } })
            .toasts.map((it) => !it.isExiting && h(melba.ToastCard, { ...it, key: it.rowId }));
        if (host === 'Toaster') mount({ motion: 'none' });
        else render(h(Cards));
        for (const label of ['Drop', 'Undo']) {
          toast(label + ' it', { action: { label, onPress: () => log.push(label) } });
        }
      }, host),
    );

    /** Two real clicks with stated times, so that their gap does not depend on the machine's speed. */
    async function clickTwice(page, stage, gapMs) {
      const { center } = await stage.box(stage.button('Undo'));
      const session = await page.context().newCDPSession(page);
      const start = Date.now();
      for (const ms of [0, gapMs]) {
        for (const type of ['mousePressed', 'mouseReleased']) {
          const click = {
            ...center,
            button: 'left',
            clickCount: 1,
            timestamp: (start + ms) / 1000,
          };
          await session.send('Input.dispatchMouseEvent', { type, ...click });
        }
        await stage.settle();
      }
    }

    test('a double click on Undo does not reach the toast behind', async ({ page, stage }) => {
      await clickTwice(page, stage, 200);
      expect(await stage.log()).toEqual(['Undo']);
    });

    test('a later click does', async ({ page, stage }) => {
      await clickTwice(page, stage, 400);
      expect(await stage.log()).toEqual(['Undo', 'Drop']);
    });

    test('presses with no position are never held back', async ({ page, stage }) => {
      await stage.settle();
      for (const name of ['Undo', 'Drop']) {
        await page.getByText(name, { exact: true }).dispatchEvent('click', { detail: 1 });
      }
      expect(await stage.log()).toEqual(['Undo', 'Drop']);
    });

    test('a click on a card with no onPress closes nothing', async ({ page, stage }) => {
      await page.getByText('Undo it').click();
      await stage.settle();
      await expect(stage.cards).toHaveCount(2);
    });
  });
}

test('an effect is cleaned up when a minifier has renamed its hook', async ({ page, stage }) => {
  await page.evaluate(() => {
    window.e = React.useEffect;
    toast.custom(() => e(() => () => log.push('clean'), []) ?? h('p', null, 'Sending'), {
      id: 'a',
    });
  });
  await expect(stage.cards).toHaveText('Sending');
  await page.evaluate(() => toast.custom(() => h('p', null, 'Sent'), { id: 'a' }));
  await expect.poll(stage.log).toEqual(['clean']);
});

test('children that hold a cycle leave the app standing', async ({ page, stage }) => {
  await page.evaluate(() => {
    const children = [];
    children.push({ ...h('b'), props: { children } });
    toast({ ...h(() => 'Fine'), props: { children } });
  });
  await expect(stage.cards).toHaveText('Fine');
});

test('the live region gets fast text once a second, and the last of it', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => toast.loading('Row 0', { id: 'a' }));
  await stage.settle();
  const seconds = await page.evaluate(async () => {
    const region = document.querySelector('[data-melba-toaster]');
    const note = ({ type, target, addedNodes }) => {
      for (const node of type === 'childList' ? addedNodes : [target]) {
        const isLive = node.parentElement?.closest('[aria-live]') === region;
        if (isLive) log.push(node.textContent.replace('\u2060', ''));
      }
    };
    const observer = new MutationObserver((changes) => changes.forEach(note));
    observer.observe(region, { subtree: true, childList: true, characterData: true });
    const start = performance.now();
    for (let frame = 1; frame <= 100; frame++) {
      toast.update('a', { title: `Row ${frame}` });
      await new Promise(requestAnimationFrame);
    }
    return (performance.now() - start) / 1000;
  });
  await expect.poll(async () => (await stage.log()).at(-1)).toBe('Row 100');
  expect((await stage.log()).length).toBeLessThanOrEqual(seconds + 2);
});
