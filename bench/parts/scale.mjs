import { setTimeout as sleep } from 'node:timers/promises';
import { expectDrawn, expectGone } from '../browser/checks.mjs';
import { fireToasts } from '../browser/inPage.mjs';
import { liveHeap, mainThreadTime } from '../browser/metrics.mjs';
import { withBrowser, withFreshPage } from '../browser/session.mjs';
import { appOn, DOM, NATIVE } from '../renderers.mjs';
import { kilobytes, milliseconds, number, printTable, progress, ratio } from '../report.mjs';
import { interleave, medianOf } from '../sampling.mjs';

const FEW = 1000;
const MANY = 10_000;
const HEAP_TOASTS = 100_000;

const DURATION = 2000;
const ANIMATION = 1000;

const fire = (page, count, first) =>
  page.evaluate(fireToasts, { count, first, duration: DURATION });

async function watchLeave(page, last) {
  await sleep(ANIMATION);
  await expectDrawn(page, last);
  await sleep(DURATION + ANIMATION);
  await expectGone(page, last);
}

async function timeBurst(page, count) {
  // Cold code would slow the small burst most, and so flatter the ratio.
  await fire(page, FEW);
  await watchLeave(page, FEW);

  const time = await mainThreadTime(page, () => fire(page, count));
  await sleep(ANIMATION);
  await expectDrawn(page, count);
  return time;
}

async function heapAfterFlood(page, shownSoFar) {
  const last = shownSoFar + HEAP_TOASTS;
  // In bursts with a frame between them, so that rows are mounted and unmounted too.
  for (let first = shownSoFar + 1; first <= last; first += FEW) await fire(page, FEW, first);
  await watchLeave(page, last);
  return liveHeap(page);
}

// The first flood also leaves compiled code on the heap. A leak would grow as much in the second.
async function weighHeap(page) {
  const before = await liveHeap(page);
  const after = await heapAfterFlood(page, 0);
  const afterSecond = await heapAfterFlood(page, HEAP_TOASTS);
  return { before, after, afterSecond };
}

async function burstRow(browser, app, rounds) {
  const samples = await interleave([FEW, MANY], rounds, (count) =>
    withFreshPage(browser, app, (page) => timeBurst(page, count)),
  );
  const [few, many] = samples.map((times) => medianOf(times, 'total'));
  return {
    Library: app.name,
    [number(FEW)]: milliseconds(few),
    [number(MANY)]: milliseconds(many),
    Ratio: ratio(many, few),
  };
}

// The heap hardly differs between runs, so one is enough.
async function heapRow(browser, app) {
  const { before, after, afterSecond } = await withFreshPage(browser, app, weighHeap);
  return {
    Library: app.name,
    Before: kilobytes(before, 0),
    After: kilobytes(after, 0),
    Growth: kilobytes(after - before, 0),
    'Growth in as many again': kilobytes(afterSecond - after, 0),
  };
}

export async function measureScale({ rounds }) {
  const bursts = [];
  const heaps = [];
  for (const renderer of [DOM, NATIVE]) {
    const app = await appOn(renderer, renderer.libraries[0]);
    progress(`Flooding ${app.name}`);
    await withBrowser(async (browser) => {
      bursts.push(await burstRow(browser, app, rounds));
      heaps.push(await heapRow(browser, app));
    });
  }
  printTable('Main-thread time for toasts in one tick, to the end of the next frame', bursts);
  printTable(`JavaScript heap before any toast and after ${number(HEAP_TOASTS)}`, heaps);
}
