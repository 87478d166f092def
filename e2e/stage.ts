// A blank page with one renderer in it. Inside `page.evaluate`, tests use these globals:
//   toast, melba, React, h   the library and React
//   render(element)          replaces the app
//   mount(props)             renders a Toaster alone
//   log                      an array for callbacks to write to
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { openDomPage } from './domPage';

export { expect };

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Long enough that no toast times out by itself, however slow the machine. */
export const LONG = 600_000;

/** Runs in a page that has a `lab`. Defines the globals, and mounts a Toaster. */
export function defineGlobals(duration: number) {
  const { React, melba, render } = window.lab;
  const h = React.createElement;
  const settings = { position: 'top', offset: 8, defaults: { duration } };
  const mount = (props) => render(h(melba.Toaster, { ...settings, ...props }));
  Object.assign(window, { React, melba, h, render, mount, toast: melba.toast, log: [] });
  mount();
}

/** Runs in the page. Waits until nothing has moved for a few frames, spinners and bars aside. */
export async function untilStill() {
  const isMoving = ({ playState, effect }) =>
    playState === 'running' && effect.getComputedTiming().endTime < 3000;
  for (let still = 0; still < 6; still++) {
    await new Promise(requestAnimationFrame);
    if (document.getAnimations().some(isMoving)) still = 0;
  }
}

export async function setUp(page: Page) {
  await page.waitForFunction(() => window.lab);
  await page.evaluate(defineGlobals, LONG);
}

export function stageOn(page: Page) {
  const cards = page.getByTestId('melba-toast');
  const card = (text: string) => cards.filter({ hasText: text });

  const settle = () => page.evaluate(untilStill);

  async function box(target: Locator) {
    await target.waitFor();
    await settle();
    const { x, y, width, height } = (await target.boundingBox())!;
    const center = { x: x + width / 2, y: y + height / 2 };
    return { left: x, top: y, right: x + width, bottom: y + height, width, height, center };
  }

  /** Real touch input, through the browser's own pipeline. */
  async function finger(start: { x: number; y: number }) {
    const session = await page.context().newCDPSession(page);
    // Stated times, so that the speed of a gesture does not depend on the machine's.
    let timestamp = Date.now() / 1000;
    const send = (type, touchPoints, ms = 0) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints,
        timestamp: (timestamp += ms / 1000),
      });
    await send('touchStart', [start]);
    return {
      async moveBy(dx: number, dy: number, ms = 600) {
        for (let step = 1; step <= 4; step++) {
          const point = { x: start.x + (dx * step) / 4, y: start.y + (dy * step) / 4 };
          await send('touchMove', [point], ms / 4);
        }
      },
      lift: () => send('touchEnd', []),
      cancel: () => send('touchCancel', []),
    };
  }

  return {
    cards,
    card,
    box,
    settle,
    finger,
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    /** The colour behind some text: the background of the nearest element that has one. */
    fillBehind: (text: string) =>
      page.getByText(text, { exact: true }).evaluate((label) => {
        for (let element = label; element; element = element.parentElement) {
          const { backgroundColor } = getComputedStyle(element);
          if (backgroundColor !== 'rgba(0, 0, 0, 0)') return backgroundColor;
        }
      }),
    log: () => page.evaluate(() => window.log),
    isActive: (id) => page.evaluate((id) => window.toast.isActive(id), id),
    /** Jumps the page's clock. Needs `test.use({ hasClock: true })`. */
    elapse: (ms: number) => page.clock.fastForward(ms),
    /** Covers the page with a button of the app's, which logs `app` when it is pressed. */
    addApp: () =>
      page.evaluate(() => {
        const button = document.createElement('button');
        button.textContent = 'App';
        button.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;z-index:99';
        button.onclick = () => window.log.push('app');
        document.body.append(button);
      }),
  };
}

export const test = base.extend({
  renderer: ['native', { option: true }],
  hasClock: [false, { option: true }],
  /** What the page wrote to the console as errors. A test that expects some empties the list. */
  errors: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await use(errors);
    expect(errors).toEqual([]);
  },
  stage: async ({ page, renderer, hasClock, errors: _errors }, use) => {
    if (hasClock) await page.clock.install();
    await (renderer === 'dom' ? openDomPage(page) : page.goto('/?lab'));
    await setUp(page);
    await use(stageOn(page));
  },
});
