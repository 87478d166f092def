// What a page may do around its toasts.
import { expect, test } from '../../stage';

const show = () => toast('Deleted', { action: { label: 'Undo', onPress: () => log.push('undo') } });

/** A real click, which lands on whatever is on top and not inert. */
async function expectUndoToWork(page, stage) {
  const card = await stage.box(stage.cards);
  expect(card).toMatchObject({ top: 8, width: 420 });
  const { center } = await stage.box(stage.cards.getByText('Undo'));
  await page.mouse.click(center.x, center.y);
  await expect.poll(stage.log).toEqual(['undo']);
}

/** Puts `html` as many shadow roots deep, and names its first element `subject`. */
function addToPage([html, depth]) {
  let parent = document.body.appendChild(document.createElement('div'));
  for (let level = 0; level < depth; level++) {
    parent = parent.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  }
  parent.innerHTML = `${html}<button style="position:fixed;bottom:0;z-index:9">Open</button>`;
  window.subject = parent.firstChild;
  parent.lastChild.onclick = () =>
    subject.showModal ? subject.showModal() : subject.requestFullscreen();
}

const COVERS = {
  'a modal dialog': '<dialog style="width:99vw;height:99vh"><button>Inside</button></dialog>',
  'a fullscreen element': '<div style="background:teal;overflow:hidden">Slides</div>',
};

for (const [cover, html] of Object.entries(COVERS)) {
  for (const depth of [0, 1, 2]) {
    for (const order of ['before', 'after']) {
      test(`a toast is usable above ${cover}, ${depth} shadow roots deep, from ${order} it`, async ({
        page,
        stage,
      }) => {
        await page.evaluate(addToPage, [html, depth]);
        if (order === 'after') await page.evaluate(show);
        await stage.button('Open').click();
        await page.waitForFunction(() => subject.matches(':modal, :fullscreen'));
        if (order === 'before') await page.evaluate(show);
        await expectUndoToWork(page, stage);

        await page.evaluate(
          () => (log.pop(), subject.close ? subject.close() : document.exitFullscreen()),
        );
        await expect(stage.cards).toHaveCount(0);
        await page.evaluate(show);
        await expectUndoToWork(page, stage);
        expect(await page.evaluate(() => subject.querySelector('slot, section'))).toBeNull();
      });
    }
  }
}

test('a toast is usable above a web component that is itself fullscreen', async ({
  page,
  stage,
}) => {
  await page.evaluate(addToPage, ['<div></div>', 0]);
  await page.evaluate(() => (subject.attachShadow({ mode: 'open' }).innerHTML = '<p>Player</p>'));
  await stage.button('Open').click();
  await page.waitForFunction(() => document.fullscreenElement);
  await page.evaluate(show);
  await expectUndoToWork(page, stage);
});

test('a toast outlives a web component that is removed with its dialog open', async ({
  page,
  stage,
}) => {
  await page.evaluate(addToPage, [COVERS['a modal dialog'], 1]);
  await stage.button('Open').click();
  await page.evaluate(show);
  await page.evaluate(() => subject.remove());
  await expectUndoToWork(page, stage);
});

test('a toast stays above a popover that opens later', async ({ page, stage }) => {
  await page.evaluate(show);
  await page.evaluate(addToPage, [
    '<div popover="manual" style="width:99vw;height:99vh"></div>',
    0,
  ]);
  await page.evaluate(() => subject.showPopover());
  await expectUndoToWork(page, stage);
});

for (const [how, replace] of Object.entries({
  'the body': () => {
    const body = document.createElement('body');
    body.append(document.getElementById('root'));
    document.body.replaceWith(body);
  },
  "the body's children": () => document.body.replaceChildren(document.getElementById('root')),
})) {
  for (const steps of [
    [replace, show],
    [show, replace, replace],
  ]) {
    test(`toasts show when a router replaces ${how} in ${steps.length} steps`, async ({
      page,
      stage,
    }) => {
      for (const step of steps) await page.evaluate(step);
      await expectUndoToWork(page, stage);
    });
  }
}

test("the page's rules for its dialogs and popovers do not reach us", async ({ page, stage }) => {
  const pictures = async () => {
    await stage.settle();
    const idle = await page.screenshot();
    await page.evaluate(show);
    await stage.box(stage.cards);
    const shown = await page.screenshot();
    await page.evaluate(() => toast.dismiss());
    await expect(stage.cards).toHaveCount(0);
    return [idle, shown];
  };
  const before = await pictures();
  await page.addStyleTag({
    content: `::backdrop { background: #0008 !important; backdrop-filter: blur(4px) }
      [popover], :popover-open, section { opacity: 0.2; transform: scale(0.5); padding: 40px; box-shadow: 0 0 0 50px red }
      [popover]::before { content: 'Tip' }
      body:has(:popover-open) { filter: invert(1); background: black }`,
  });
  expect((await pictures()).map((picture, index) => picture.equals(before[index]))).toEqual([
    true,
    true,
  ]);
});

test('toasts are left out of print', async ({ page, stage }) => {
  await page.evaluate(show);
  await page.emulateMedia({ media: 'print' });
  await expect(stage.cards).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await expectUndoToWork(page, stage);
});

test("a router on the document hears a link's click, which does not press the card", async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    document.addEventListener('click', (event) => {
      event.preventDefault();
      log.push(event.target.closest('a')?.pathname);
    });
    const description = h('a', { href: '/orders' }, h('b', null, 'View'));
    toast('Placed', { description, onPress: () => log.push('press') });
  });
  await page.getByText('View').click();
  await page.getByRole('link').press('Enter');
  expect(await stage.log()).toEqual(['/orders', '/orders']);
  await expect(stage.cards).toHaveCount(1);
});

test.describe('a toast that the user has clicked in', () => {
  test.use({ hasClock: true });

  for (const [name, tag, props, stays] of [
    ['a field', 'input', {}, true],
    ['a text area', 'textarea', {}, true],
    [
      'editable text',
      'div',
      { contentEditable: true, style: { minWidth: 99, minHeight: 20 } },
      true,
    ],
    ['a checkbox', 'input', { type: 'checkbox' }, false],
  ]) {
    test(`${stays ? 'stays' : 'times out'} while ${name} has focus`, async ({ page, stage }) => {
      await page.evaluate(
        ([tag, props]) =>
          toast('Reply', {
            id: 'a',
            duration: 20_000,
            description: h(tag, { id: 'field', ...props }),
          }),
        [tag, props],
      );
      await page.locator('#field').click();
      await page.mouse.move(5, 500);
      if (stays) await page.keyboard.type('On my way\n');
      await stage.elapse(60_000);
      expect(await stage.isActive('a')).toBe(stays);
      await page.mouse.click(5, 500);
      await stage.elapse(60_000);
      expect(await stage.isActive('a')).toBe(false);
    });
  }
});

for (const [name, outcome, words] of [
  ['plain text', () => toast.success('Saved', { id: 'a' }), 'Saved'],
  [
    'the same shape',
    () => toast.success(h(React.Fragment, null, 'Saved ', 3, ' files'), { id: 'a' }),
    'Saved 3 files',
  ],
  [
    'another shape',
    () => toast.update('a', { title: h(React.Fragment, null, h('b', null, 'All'), ' saved') }),
    'All saved',
  ],
]) {
  test(`a translated toast shows its outcome: ${name}`, async ({ page, stage, errors }) => {
    await page.evaluate(() =>
      toast.loading(h(React.Fragment, null, 'Saving ', 3, ' files'), { id: 'a' }),
    );
    await stage.cards.evaluate((card) => {
      const walker = document.createTreeWalker(card, NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode()) nodes.push(walker.currentNode);
      for (const node of nodes)
        node.replaceWith(
          Object.assign(document.createElement('font'), { textContent: 'Speichern' }),
        );
    });
    await page.evaluate(outcome);
    await expect(stage.cards).toHaveText(words);
    expect(await stage.isActive('a')).toBe(true);
    // React logs the node that it could not find.
    expect(errors.splice(0).filter((error) => !/NotFoundError/.test(error))).toEqual([]);
  });
}
