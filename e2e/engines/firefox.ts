import { launch } from 'puppeteer-core';
import { WINDOW, type Driver } from './driver';
import { pathOf } from './install';

/** Headless Firefox, over WebDriver BiDi. */
export async function firefox(): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: pathOf('Firefox'),
    defaultViewport: WINDOW,
  });
  const page = await browser.newPage();

  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    moveMouse: ({ x, y }) => page.mouse.move(x, y),
    pressMouse: () => page.mouse.down(),
    releaseMouse: () => page.mouse.up(),
    async pressKeys(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
