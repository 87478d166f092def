import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { manifest } from '../../scripts/project.mjs';
import { bundle } from '../build/bundle.mjs';
import { fromBench, fromCache } from '../paths.mjs';
import { milliseconds, number, printTable, ratio } from '../report.mjs';
import { interleave, medianOf } from '../sampling.mjs';

const FEW = 500;
const MANY = 5000;
const WARM_UP_ROUNDS = 3;
// A run takes milliseconds, so it is both noisy and cheap to repeat.
const RUNS_A_ROUND = 5;

async function importProductionBuild() {
  const outfile = fromCache('notify.mjs');
  const contents = `export { createInbox } from '${manifest.name}/notify'`;
  await bundle({ stdin: { contents, resolveDir: fromBench() }, outfile });
  return import(pathToFileURL(outfile));
}

function memoryStorage() {
  const texts = new Map();
  return { getItem: (key) => texts.get(key), setItem: (key, text) => texts.set(key, text) };
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes every batch at once, and tells when it has this many items. */
function memoryRemote(count) {
  const { promise: hasStored, resolve } = Promise.withResolvers();
  const items = [];
  const store = ({ changed }) => items.push(...changed) >= count && resolve();
  return { hasStored, load: async () => items, store };
}

async function timeInbox(createInbox, count, hasRemote) {
  const remote = hasRemote ? memoryRemote(count) : undefined;
  const options = { storage: memoryStorage(), limit: count, remote };
  const messages = Array.from({ length: count }, (_, index) => ({
    title: `Order ${index} has shipped`,
    description: 'It should reach you within three days.',
  }));
  const inbox = createInbox(options);
  await inbox.refresh();

  // The write starts in a microtask, so an `await` here would count it as adding.
  const start = performance.now();
  for (const message of messages) inbox.add(message);
  inbox.getState();
  const add = performance.now() - start;

  const store = await timed(async () => {
    await remote?.hasStored;
    await inbox.flush();
    await inbox.close();
  });
  const load = await timed(async () => {
    const reopened = createInbox(remote ? { ...options, storage: memoryStorage() } : options);
    await reopened.refresh();
    assert.equal(reopened.getState().items.length, count);
    await reopened.close();
  });
  return { add, store, load };
}

export async function measureInbox({ rounds }) {
  const { createInbox } = await importProductionBuild();
  for (const hasRemote of [false, true]) await measureWith(createInbox, hasRemote, rounds);
}

async function measureWith(createInbox, hasRemote, rounds) {
  const measure = (count) => timeInbox(createInbox, count, hasRemote);
  await interleave([FEW, MANY], WARM_UP_ROUNDS, measure);
  const samples = await interleave([FEW, MANY], rounds * RUNS_A_ROUND, measure);

  printTable(
    `Inbox in Node, with storage ${hasRemote ? 'and a remote ' : ''}in memory`,
    ['add', 'store', 'load'].map((step) => {
      const [few, many] = samples.map((times) => medianOf(times, step));
      return {
        Step: step,
        [`${number(FEW)} items`]: milliseconds(few),
        [`${number(MANY)} items`]: milliseconds(many),
        Ratio: ratio(many, few),
      };
    }),
  );
}
