// Dialogs, fullscreen, containers, removals and toasts in a seeded random order.
import * as fc from 'fast-check';
import { countObservers } from '../../observers';
import { expect, test } from '../../stage';

/** The layer has four observers, and a step makes a few changes that each of them can see. */
const MAX_CALLS_A_STEP = 30;

const STEPS = [
  ...['toast', 'toast', 'toast', 'dismiss', 'openDialog', 'openDialog', 'closeDialog'],
  ...['removeDialog', 'fullscreen', 'container', 'removeRegion', 'hideRegion', 'churn'],
];

/** Runs in the page. Each step leaves the page usable, as an app would. */
function defineSteps(hasContainer: boolean) {
  const region = () => document.querySelector('[data-melba-toaster]');
  const add = (html, parent = document.body) =>
    parent.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }))
      .firstChild;
  const [pane, slides] = [add('<div></div>'), add('<div style="background:teal">Slides</div>')];
  const dialogs = [];
  const takeDialog = (close) => dialogs.length > 0 && close(dialogs.pop());
  let isInPane = false;
  let count = 0;

  window.steps = {
    toast() {
      const id = `Toast ${++count}`;
      toast(id, { id, action: { label: `Undo ${count}`, onPress: () => log.push(id) && false } });
    },
    dismiss: () => toast.dismiss(),
    openDialog() {
      const html = '<dialog style="transform:scale(0.9)"><button>Inside</button></dialog>';
      dialogs.push(add(html, document.fullscreenElement ?? document.body));
      dialogs.at(-1).showModal();
    },
    closeDialog: () => takeDialog((dialog) => dialog.close()),
    removeDialog: () => takeDialog((dialog) => dialog.remove()),
    async fullscreen() {
      while (dialogs.length > 0) steps.removeDialog();
      await (document.fullscreenElement ? document.exitFullscreen() : slides.requestFullscreen());
    },
    container: () => mount(hasContainer && (isInPane = !isInPane) ? { container: pane } : {}),
    removeRegion: () => region()?.remove(),
    hideRegion: () => region()?.setAttribute('inert', ''),
    async churn() {
      for (let change = 0; change < 100; change++) await add('<p></p>').parentNode.remove();
    },
  };
}

/** Runs in the page: all of it that a Toaster could have changed, without the region itself. */
function describePage() {
  const copy = document.documentElement.cloneNode(true);
  const regions = [...copy.querySelectorAll('[data-melba-toaster]')];
  regions.forEach((region) => region.remove());
  return {
    ours: copy.querySelector('body').outerHTML.match(/melba|<slot/g) ?? [],
    regions: regions.map(({ childNodes }) => childNodes.length),
    isInCover: document.querySelector(':is(dialog, :fullscreen) > [data-melba-toaster]') !== null,
    sheets: document.adoptedStyleSheets.length,
    observers: observers.active.size,
  };
}

for (const seed of [1, 2, 3]) {
  test(`the front toast works, and an idle page is left alone: seed ${seed}`, async ({
    page,
    stage,
    renderer,
  }) => {
    test.setTimeout(120_000);
    await page.evaluate(countObservers);
    await page.evaluate(() => mount({ motion: 'none' }));
    await page.evaluate(defineSteps, renderer === 'dom');
    const script = await fc.sample(fc.constantFrom(...STEPS), {
      seed,
      numRuns: 30,
      unbiased: true,
    });

    for (const [index, name] of [...script, 'toast', 'dismiss'].entries()) {
      const message = script.slice(0, index + 1).join(', ');
      await page.evaluate((name) => ((observers.calls = 0), steps[name]()), name);
      await stage.settle();
      expect(await page.evaluate(() => observers.calls), message).toBeLessThan(MAX_CALLS_A_STEP);

      const front = await page.evaluate(() => toast.getAll()[0]?.id);
      if (front) {
        const { center } = await stage.box(
          page.getByText(front.replace('Toast', 'Undo'), { exact: true }),
        );
        // The wait keeps this click and the last from being a double click.
        await page.waitForTimeout(name === 'toast' ? 350 : 0);
        await page.mouse.click(center.x, center.y);
        await page.mouse.move(5, 700);
        expect(await page.evaluate(() => log.splice(0)), message).toEqual([front]);
      } else {
        await expect(stage.cards).toHaveCount(0);
        const idle = { ours: [], isInCover: false, sheets: 0, observers: 0 };
        await expect.poll(() => page.evaluate(describePage), { message }).toMatchObject(idle);
      }
    }
    expect((await page.evaluate(describePage)).regions).toEqual([0]);
  });
}
