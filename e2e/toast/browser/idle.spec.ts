// An idle Toaster is one empty live region, and every reaction to the page is bounded.
import { countObservers } from '../../observers';
import { expect, test } from '../../stage';

test.beforeEach(({ page }) => page.addInitScript(countObservers));

const show = () => toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } });
const domOnly = (renderer) => test.skip(renderer === 'native', 'Only /dom has this.');

async function frames(count: number) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}

function openDialog() {
  document.body.insertAdjacentHTML(
    'beforeend',
    `<style>dialog > :not(:last-child) { margin-bottom: 24px }</style>
    <dialog><div>Title</div><div><button>Inside</button></div></dialog>`,
  );
  document.querySelector('dialog').showModal();
}

test('a dialog that opens is left as it is, also after a toast has been above it', async ({
  page,
  stage,
}) => {
  const measure = () => {
    const { offsetHeight, innerHTML } = document.querySelector('dialog');
    return { offsetHeight, innerHTML, sheets: document.adoptedStyleSheets.length };
  };
  await page.evaluate(openDialog);
  await stage.settle();
  const before = await page.evaluate(measure);
  expect(before).toMatchObject({ innerHTML: expect.not.stringContaining('melba'), sheets: 0 });
  await page.evaluate(show);
  await stage.button('Undo').click();
  await expect.poll(() => page.evaluate(measure)).toEqual(before);
  expect(await page.evaluate(() => observers.active.size)).toBe(0);
});

test('a fullscreen editor has only its own text', async ({ page, stage }) => {
  await page.evaluate(() => {
    window.editor = document.body.appendChild(document.createElement('div'));
    Object.assign(editor, { contentEditable: 'true', textContent: 'Mine' });
    editor.style.cssText = 'position:fixed;inset:0;z-index:9';
    editor.onclick = () => editor.requestFullscreen();
  });
  await page.getByText('Mine').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await stage.settle();
  expect(await page.evaluate(() => editor.innerHTML)).toBe('Mine');
  await page.evaluate(show);
  await stage.button('Undo').click();
  await expect.poll(() => page.evaluate(() => editor.innerHTML)).toBe('Mine');
});

test('no observer runs while the page changes', async ({ page, stage: _stage, renderer }) => {
  const calls = await page.evaluate(async (hasContainer) => {
    const pane = document.body.appendChild(document.createElement('div'));
    mount(hasContainer ? { container: pane } : {});
    await new Promise(requestAnimationFrame);
    observers.calls = 0;
    for (let change = 0; change < 100; change++) {
      await document.body.appendChild(document.createElement('p'));
    }
    return observers.calls;
  }, renderer === 'dom');
  expect(calls).toBe(0);
});

test('the first toast above a dialog is in the page at once, and heard once the region is', async ({
  page,
  stage,
}) => {
  await page.evaluate(openDialog);
  await stage.settle();
  const { textAtOnce, heard } = await page.evaluate(async () => {
    const region = document.querySelector('[data-melba-toaster]');
    const heard = [];
    const start = performance.now();
    function note(node) {
      if (!(node instanceof Text)) return node.childNodes.forEach(note);
      if (node.parentElement.closest('[aria-hidden]')) return;
      heard.push([
        node.data,
        !!node.parentElement.closest('dialog'),
        performance.now() - start > 100,
      ]);
    }
    const observer = new MutationObserver((all) =>
      all.forEach((it) => it.addedNodes.forEach(note)),
    );
    observer.observe(region, { childList: true, subtree: true });
    toast('Saved');
    await Promise.resolve();
    const textAtOnce = region.textContent;
    while (heard.length === 0) await new Promise(requestAnimationFrame);
    return { textAtOnce, heard };
  });
  expect({ textAtOnce, heard }).toEqual({ textAtOnce: 'Saved', heard: [['Saved', true, true]] });
  await expect(page.getByRole('group', { name: 'Saved', exact: true })).toBeVisible();
});

for (const hasToast of [false, true]) {
  test(`a container leaves the page and returns, ${hasToast ? 'with' : 'without'} a toast`, async ({
    page,
    stage,
    renderer,
  }) => {
    domOnly(renderer);
    await page.evaluate(() => {
      window.pane = document.body.appendChild(document.createElement('div'));
      mount({ container: pane, nonce: 'abc' });
    });
    if (hasToast) await page.evaluate(show);
    await page.evaluate(() => (pane.remove(), (observers.calls = 0)));
    await page.evaluate(frames, 10);
    expect(await page.evaluate(() => observers.calls)).toBeLessThan(5);
    await expect(page.locator('[data-melba-toaster]')).toHaveCount(0);
    await page.evaluate(() => document.body.append(pane));
    if (!hasToast) await page.evaluate(show);
    await expect(stage.cards).toHaveCSS('padding', '14px 16px');
    await stage.button('Undo').click();
  });
}

for (const [what, undo] of Object.entries({
  'removes the region': `region.remove()`,
  'makes the region inert': `region.inert || (region.inert = true)`,
  'empties the region': `region.replaceChildren()`,
})) {
  test(`a page that ${what} at every chance is answered a limited number of times`, async ({
    page,
    stage,
  }) => {
    await page.evaluate(show);
    await page.evaluate((undo) => {
      const fight = new Function('region', undo).bind(null, document.querySelector('section'));
      window.enemy = new MutationObserver(() => log.push(fight()));
      enemy.observe(document, { subtree: true, childList: true, attributeFilter: ['inert'] });
      fight();
    }, undo);
    await page.evaluate(frames, 60);
    const rounds = (await stage.log()).length;
    await page.evaluate(frames, 20);
    expect([rounds < 50, (await stage.log()).length]).toEqual([true, rounds]);

    await page.evaluate(() => (enemy.disconnect(), toast('Next')));
    await page.getByText('Next').click();
  });
}

test('a hundred writes to the root in one frame cost few style passes', async ({ page, stage }) => {
  await page.evaluate(show);
  await stage.cards.hover();
  await stage.settle();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const passes = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'RecalcStyleCount',
    ).value;
  const before = await passes();
  await page.evaluate(async () => {
    for (let write = 0; write < 100; write++) {
      await document.documentElement.style.setProperty('--scroll', String(write));
    }
    await new Promise(requestAnimationFrame);
  });
  expect((await passes()) - before).toBeLessThan(10);
});

for (const when of ['between toasts', 'under a toast']) {
  test(`the next toast is styled after the page assigns its own sheets ${when}`, async ({
    page,
    stage,
  }) => {
    await page.evaluate(() => toast('First'));
    await stage.settle();
    if (when === 'between toasts') await page.evaluate(() => toast.dismiss());
    await page.evaluate(() => (document.adoptedStyleSheets = [(window.own = new CSSStyleSheet())]));
    await page.evaluate(show);
    await expect(stage.card('Deleted')).toHaveCSS('border-radius', '16px');
    expect(await page.evaluate(() => document.adoptedStyleSheets.includes(own))).toBe(true);
  });
}
