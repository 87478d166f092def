import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createApp, setup } from '../harness';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

async function countAlive(refs) {
  // A WeakRef keeps its target until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  return refs.filter((ref) => ref.deref()).length;
}

function flood(app, count, afterEach = () => {}) {
  return Array.from({ length: count }, (_, index) => {
    const data = { index };
    afterEach(app.toast(`Toast ${index}`, { data, announcement: false, onClose: () => data }));
    return new WeakRef(data);
  });
}

test('100,000 toasts fired and closed leave nothing behind', { timeout: 120_000 }, async () => {
  const app = setup();
  const refs = [
    ...flood(app, 90_000),
    ...flood(app, 5000, app.toast.dismiss),
    ...flood(app, 5000, (id) => {
      app.touch(id);
      app.toast.dismiss(id);
    }),
    ...flood(app, 3),
  ];
  expect(await countAlive(refs)).toBeGreaterThan(0);
  app.toast.dismissAll();
  app.wait(1000);
  expect(await countAlive(refs)).toBe(0);
  expect(app.store.state).toMatchObject({ records: [], holds: [] });
  expect(app.clock.pending()).toBe(0);
});

test('with no host, as on a server, only the last 100 are kept', async () => {
  const app = createApp();
  expect(await countAlive(flood(app, 2000))).toBe(100);
  expect(app.waiting()).toHaveLength(100);
});
