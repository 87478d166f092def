// A page that is written for sonner. Inside `page.evaluate`, tests use sonner's exports and the
// globals of apps/sonner.tsx.
import { openDomPage } from '../domPage';
import { stageOn, test as base } from '../stage';

export const test = base.extend({
  library: ['drop-in', { option: true }],
  css: ['', { option: true }],
  stage: async ({ page, library, css, hasClock, errors: _errors }, use) => {
    if (hasClock) await page.clock.install({ time: 0 });
    await openDomPage(page, { app: 'sonner.tsx', renderer: library, css });
    await page.evaluate(() => mount({ duration: 600_000 }));
    if (hasClock) await page.clock.pauseAt(60_000);

    const toasts = page.locator('[data-sonner-toast]');
    await use({
      ...stageOn(page),
      toasts,
      toast: (text) => toasts.filter({ hasText: text }),
      toaster: page.locator('[data-sonner-toaster]'),
      /** Moves the paused clock in steps, between which React renders and starts its timers. */
      async advance(ms) {
        for (const step of [20, 20, 20, ms - 60]) {
          await page.clock.runFor(step);
          await page.evaluate(async () => {
            for (let task = 0; task < 5; task++)
              await scheduler.postTask(() => {}, { priority: 'background' });
          });
        }
      },
    });
  },
});
