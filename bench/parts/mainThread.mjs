import { setTimeout as sleep } from 'node:timers/promises';
import { expectDrawn, expectGone } from '../browser/checks.mjs';
import { fireToasts } from '../browser/inPage.mjs';
import { mainThreadTime } from '../browser/metrics.mjs';
import { withBrowser, withFreshPage } from '../browser/session.mjs';
import { appOn } from '../renderers.mjs';
import { milliseconds, number, printTable, progress, ratio } from '../report.mjs';
import { interleave, median, medianOf } from '../sampling.mjs';

/** Long enough for the slowest entrance, and well within the shortest toast's time. */
const ENTRANCE_MS = 600;

const WORKLOADS = [
  // Every toast comes, sits and leaves within the window, so no library's work falls outside it.
  {
    title: '20 toasts of 1 s, 100 ms apart',
    toasts: { count: 20, gap: 100, duration: 1000 },
    windowMs: 4500,
    expectAtEnd: expectGone,
  },
  // Every library has drawn its toasts and come to rest within the window, and none has left.
  {
    title: '50 toasts in one tick',
    toasts: { count: 50, gap: 0, duration: 4000 },
    windowMs: 1500,
    expectAtEnd: expectDrawn,
  },
];

async function timeWorkload(page, { toasts, windowMs, expectAtEnd }) {
  const { count, gap, duration } = toasts;
  async function checkWhileShown() {
    await sleep(ENTRANCE_MS);
    await expectDrawn(page, count);
  }
  const time = await mainThreadTime(page, async () => {
    await page.evaluate(fireToasts, toasts);
    // The rest is counted from here, so that a late start on a busy machine cuts off no work.
    const rest = sleep(windowMs - (count - 1) * gap);
    await Promise.all([rest, duration < windowMs && checkWhileShown()]);
  });
  await expectAtEnd(page, count);
  return time;
}

function toRow(name, samples, ourSamples) {
  const totals = samples.map(({ total }) => total);
  return {
    Library: name,
    Total: milliseconds(median(totals)),
    Range: `${number(Math.min(...totals))}–${number(Math.max(...totals))} ms`,
    Script: milliseconds(medianOf(samples, 'script')),
    Style: milliseconds(medianOf(samples, 'style')),
    Layout: milliseconds(medianOf(samples, 'layout')),
    'Ours ÷ this': ratio(medianOf(ourSamples, 'total'), median(totals)),
  };
}

export async function measureMainThread(renderer, { rounds }) {
  const apps = [];
  for (const library of renderer.libraries) apps.push(await appOn(renderer, library));

  await withBrowser(async (browser) => {
    for (const workload of WORKLOADS) {
      progress(`Timing ${workload.title}`);
      const samples = await interleave(apps, rounds, (app) =>
        withFreshPage(browser, app, (page) => timeWorkload(page, workload)),
      );
      printTable(
        `${renderer.title}: main-thread time for ${workload.title}, over ${workload.windowMs / 1000} s`,
        apps.map(({ name }, index) => toRow(name, samples[index], samples[0])),
      );
    }
  });
}
