// The lab of ../stage.ts, with the same globals, in a browser that a Driver steers.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { bundle } from '../domPage';
import { defineGlobals, LONG, untilStill } from '../stage';
import type { Driver, Point } from './driver';
import { firefox } from './firefox';
import { webkit } from './webkit';

const ENGINES = { firefox, webkit };

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Lab</title>
<script>
  errors = [];
  console.error = (...parts) => errors.push(parts.join(' '));
  onerror = console.error;
  onunhandledrejection = ({ reason }) => console.error(reason);
</script>
<body style="height: 100vh; margin: 0"><div id="root"></div><script src="app.js"></script>`;

/** Runs in the page. Describes the toast or the button that shows a text. */
function inspect(text: string) {
  const label = [...document.querySelectorAll('body *')].findLast(
    (element) => element.textContent === text && element.closest('button,[data-testid]'),
  );
  if (!label) return null;
  const part = label.closest('button,[data-testid]')!;
  const { left, top, right, bottom, width } = part.getBoundingClientRect();
  const center = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return {
    ...{ left, top, right, bottom, width, center },
    color: getComputedStyle(label).color,
    fill: getComputedStyle(part).backgroundColor,
    isOnTop: part.contains(document.elementFromPoint(center.x, center.y)),
  };
}

function userOf(driver: Driver, saveAs: (name: string) => string) {
  async function see(text: string) {
    await expect.poll(() => driver.evaluate(inspect, text)).not.toBeNull();
    await driver.evaluate(untilStill);
    return (await driver.evaluate(inspect, text))!;
  }

  return {
    see,
    run: driver.evaluate,
    moveMouse: driver.moveMouse,
    pressKeys: driver.pressKeys,
    async click(text: string) {
      await driver.moveMouse((await see(text)).center);
      await driver.pressMouse();
      await driver.releaseMouse();
    },
    async drag({ x, y }: Point, distance: number) {
      await driver.moveMouse({ x, y });
      await driver.pressMouse();
      for (const share of [0.25, 0.5, 0.75, 1])
        await driver.moveMouse({ x: x + distance * share, y });
      await driver.releaseMouse();
    },
    async takePicture(name: string) {
      await driver.evaluate(untilStill);
      writeFileSync(saveAs(name), await driver.screenshot());
    },
    countToasts: () =>
      driver.evaluate(() => document.querySelectorAll('[data-testid=melba-toast]').length),
    focusedText: () => driver.evaluate(() => document.activeElement!.textContent),
    log: () => driver.evaluate(() => window.log),
  };
}

export const test = base.extend({
  engine: ['firefox', { option: true, scope: 'worker' }],
  renderer: ['native', { option: true, scope: 'worker' }],
  driver: [
    async ({ engine }, use) => {
      const driver = await ENGINES[engine]();
      console.log(driver.version);
      await use(driver);
      await driver.close();
    },
    { scope: 'worker' },
  ],
  labUrl: [
    async ({ renderer }, use) => {
      const app = bundle('lab.tsx', 'browser', renderer);
      const server = createServer(({ url }, response) => {
        const [type, body] = url === '/app.js' ? ['text/javascript', app] : ['text/html', PAGE];
        response.writeHead(200, { 'Content-Type': type }).end(body);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await use(`http://127.0.0.1:${server.address().port}/`);
      server.close();
    },
    { scope: 'worker' },
  ],
  user: async ({ driver, labUrl }, use, { project }) => {
    await driver.open(labUrl);
    // The mouse is still where the last scene left it.
    await driver.moveMouse({ x: 5, y: 400 });
    await driver.evaluate(defineGlobals, LONG);
    await use(
      userOf(driver, (name) => path.join(project.outputDir, `${name}-${project.name}.png`)),
    );
    expect(await driver.evaluate(() => window.errors)).toEqual([]);
  },
});
