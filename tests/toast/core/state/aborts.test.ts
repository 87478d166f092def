import { getEventListeners } from 'node:events';
import { expect, test, vi } from 'vitest';
import { createApp, fire, setup } from '../harness';

const countListeners = ({ signal }) => getEventListeners(signal, 'abort').length;

test('an abort closes its toasts, shown or waiting, and shows none on the way', () => {
  const app = setup({ max: 1, overflow: 'queue' });
  const [controller, onShow] = [new AbortController(), vi.fn()];
  fire(app, 'ab', { signal: controller.signal, onShow });
  fire(app, 'c');
  app.commit();
  controller.abort();
  app.commit();
  expect(app.closed).toEqual(['a: dismiss', 'b: dismiss']);
  expect(app.shown()).toEqual(['c']);
  expect(onShow).toHaveBeenCalledTimes(1);
  expect(countListeners(controller)).toBe(0);
});

test.each([setup, createApp])(
  'a signal that is already aborted shows nothing, and takes no room',
  (start) => {
    const app = start({ max: 1 });
    fire(app, 'a');
    fire(app, 'b', { signal: AbortSignal.abort() });
    app.toast('a', { signal: AbortSignal.abort(), dedupe: true });
    expect(app.closed).toEqual(['b: dismiss']);
    expect(app.toasts()).toMatchObject([{ id: 'a', count: 1 }]);
    expect(app.leaving()).toEqual([]);
  },
);

test('an aborted call that names a loading toast ends it, without its own text', () => {
  const app = setup();
  app.toast.loading('Saving', { id: 'a' });
  app.commit();
  app.toast.success('Saved', { id: 'a', signal: AbortSignal.abort() });
  expect([app.shown(), app.leaving()]).toEqual([[], ['Saving']]);
});

test.each([
  ['times out', (app) => app.wait(4000)],
  ['is dismissed', (app) => app.toast.dismissAll()],
  ['is pushed out', (app) => fire(app, 'bcd')],
  ['is replaced', (app) => app.toast('Other', { id: 'a' })],
  [
    'is given another signal',
    (app) => app.toast.update('a', { signal: new AbortController().signal }),
  ],
])('no listener is left once its toast %s', (_, end) => {
  const app = setup();
  const controller = new AbortController();
  fire(app, 'a', { signal: controller.signal });
  expect(countListeners(controller)).toBe(1);
  end(app);
  expect(countListeners(controller)).toBe(0);
});

test('toasts merge only if they have the same signal', () => {
  const app = setup();
  const controller = new AbortController();
  for (const signal of [controller.signal, controller.signal, undefined])
    app.toast('Saved', { signal });
  expect(app.toasts().map(({ count }) => count)).toEqual([2, 1]);
  controller.abort();
  expect(app.shown()).toEqual(['Saved']);
});

test('a promise that is aborted with its toast shows no error', async () => {
  const app = setup();
  const controller = new AbortController();
  const { signal } = controller;
  const work = new Promise((_, reject) => signal.addEventListener('abort', reject));
  const result = app.toast.promise(work, { loading: 'Saving', error: 'Failed' }, { signal });
  controller.abort();
  await expect(result).rejects.toBeDefined();
  expect(app.toasts()).toEqual([]);
});
