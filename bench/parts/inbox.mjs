import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { manifest } from '../../scripts/project.mjs';
import { bundle } from '../build/bundle.mjs';
import { fromBench, fromCache } from '../paths.mjs';
import { kilobytes, milliseconds, number, printTable, ratio } from '../report.mjs';
import { interleave, medianOf } from '../sampling.mjs';

const FEW = 500;
const MANY = 5000;
const PAGE_SIZE = 50;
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
  await measurePages(createInbox, rounds);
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

/** Makes each page when it is asked for, so that the service itself holds no memory. */
function pagedRemote(count) {
  const itemAt = (index) => ({
    id: index,
    title: `Order ${index} has shipped`,
    description: 'It should reach you within three days.',
    read: false,
    createdAt: count - index,
  });
  const load = async ({ cursor = 0 }) => ({
    items: Array.from({ length: PAGE_SIZE }, (_, index) => itemAt(cursor + index)),
    next: cursor + PAGE_SIZE < count ? cursor + PAGE_SIZE : undefined,
    unread: count,
  });
  return { load, store() {} };
}

function heapAfterCollection() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

async function timePages(createInbox, count) {
  const options = { storage: memoryStorage(), limit: count, remote: pagedRemote(count) };
  const scrolled = createInbox(options);
  await scrolled.refresh();
  while (scrolled.getState().hasMore) await scrolled.loadMore();
  const refresh = await timed(() => scrolled.refresh());
  await scrolled.close();

  const before = heapAfterCollection();
  const inbox = createInbox(options);
  await inbox.refresh();
  assert.equal(inbox.getState().items.length, count);
  const heap = heapAfterCollection() - before;
  const mark = await timed(() => {
    inbox.markRead(0);
    return inbox.flush();
  });
  await inbox.close();
  return { refresh, mark, heap };
}

async function measurePages(createInbox, rounds) {
  const measure = (count) => timePages(createInbox, count);
  await interleave([FEW, MANY], 1, measure);
  const samples = await interleave([FEW, MANY], rounds, measure);
  const row = (Step, name, format) => {
    const [few, many] = samples.map((values) => medianOf(values, name));
    const sizes = {
      [`${number(FEW)} items`]: format(few),
      [`${number(MANY)} items`]: format(many),
    };
    return { Step, ...sizes, Ratio: ratio(many, few) };
  };
  printTable(`Inbox in Node, with pages of ${PAGE_SIZE} that are all loaded`, [
    row('refresh', 'refresh', milliseconds),
    row('mark one, and store', 'mark', milliseconds),
    row('heap of an open inbox', 'heap', (bytes) => kilobytes(bytes, 0)),
  ]);
}
