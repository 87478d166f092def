import { setTimeout as sleep } from 'node:timers/promises';
import { expectDrawn, expectGone } from '../browser/checks.mjs';
import { fireToasts } from '../browser/inPage.mjs';
import { mainThreadTime } from '../browser/metrics.mjs';
import { withBrowser, withFreshPage } from '../browser/session.mjs';
import { appOn } from '../renderers.mjs';
import { milliseconds, number, printTable, progress, ratio } from '../report.mjs';
import { interleave, median, medianOf } from '../sampling.mjs';

const DURATION = 4000;
const ENTRANCE = 1500;
// Every toast comes, sits and leaves within it, so that no library's work falls outside.
const WINDOW = 8000;

const WORKLOADS = [
  { title: '20 toasts 100 ms apart', count: 20, gap: 100 },
  { title: '50 toasts in one tick', count: 50, gap: 0 },
];

async function timeWorkload(page, { count, gap }) {
  async function fireAndCheck() {
    await page.evaluate(fireToasts, { count, gap, duration: DURATION });
    await sleep(ENTRANCE);
    await expectDrawn(page, count);
  }
  const time = await mainThreadTime(page, () => Promise.all([fireAndCheck(), sleep(WINDOW)]));
  await expectGone(page, count);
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
        `${renderer.title}: main-thread time in ${WINDOW / 1000} s for ${workload.title}`,
        apps.map(({ name }, index) => toRow(name, samples[index], samples[0])),
      );
    }
  });
}
