import { expect, onTestFinished, test, vi } from 'vitest';
import { element, expectToCloseIn, expectToStay, fail, fire, setup, takeErrors } from './harness';

const MESSAGES = { loading: 'Saving', success: 'Saved', error: 'Failed' };
const settled = () => new Promise((resolve) => setTimeout(resolve));

function start(app, messages = MESSAGES, options = {}) {
  const { promise, resolve, reject } = Promise.withResolvers();
  app.toast.promise(promise, messages, { id: 'p', ...options });
  app.commit();
  return {
    resolve: (value) => settled(resolve(value)),
    reject: (error) => settled(reject(error)),
  };
}

test.each([
  ['resolve', 'success', 'Saved'],
  ['reject', 'error', 'Failed'],
])('on %s, the loading toast becomes the %s in place', async (settle, type, title) => {
  const app = setup();
  const onShow = vi.fn();
  const task = start(app, MESSAGES, { onShow, onClose: app.onClose });
  expect(app.rows()).toMatchObject([{ type: 'loading', title: 'Saving', rowId: 1 }]);
  expectToStay(app, 'p');
  await task[settle]();
  expect(app.rows()).toMatchObject([{ type, title, rowId: 1 }]);
  expectToCloseIn(app, 'p', 4000);
  expect(onShow).toHaveBeenCalledTimes(1);
  expect(app.closed).toEqual([`${title}: timeout`]);
});

test('the result is the same promise, which rejects as it would have', async () => {
  const { toast } = setup();
  const promise = Promise.reject(new Error('No'));
  expect(toast.promise(promise, MESSAGES)).toBe(promise);
  expect(toast.promise(() => promise, MESSAGES)).toBe(promise);
  await expect(promise).rejects.toThrow('No');
});

test('ignoring the result causes no unhandled rejection', async () => {
  const onUnhandled = vi.fn();
  process.on('unhandledRejection', onUnhandled);
  onTestFinished(() => process.off('unhandledRejection', onUnhandled));
  const { toast } = setup();
  toast.promise(Promise.reject(new Error('No')), { loading: 'Saving' });
  toast.promise(fail, MESSAGES);
  await settled();
  expect(onUnhandled).not.toHaveBeenCalled();
});

test.each([
  ['a resolved promise', () => Promise.resolve(), 'Saved'],
  ['a rejected promise', () => Promise.reject(), 'Failed'],
  ['a function that throws at once', () => fail, 'Failed'],
  ['a function that returns a plain value', () => () => 1, 'Saved'],
  ['no promise at all', () => undefined, 'Saved'],
  ['a promise whose then throws', () => ({ then: fail, catch: fail }), 'Failed'],
])('%s shows its outcome and leaves nothing loading', async (_, source, title) => {
  const app = setup();
  app.toast.promise(source(), MESSAGES);
  await settled();
  expect(app.shown()).toEqual([title]);
});

test('a bare thenable runs once, even when the result is awaited', async () => {
  const then = vi.fn((resolve) => resolve(7));
  expect(await setup().toast.promise({ then }, MESSAGES)).toBe(7);
  expect(then).toHaveBeenCalledTimes(1);
});

test.each([
  ['a function', (value) => `Saved ${value}`, { title: 'Saved 7' }],
  ['an object', { title: 'a', duration: 10 }, { title: 'a', duration: 10 }],
  ['a function giving an object', (data) => ({ title: 'a', data }), { title: 'a', data: 7 }],
  ['an object with a type', { title: 'a', type: 'warning' }, { type: 'warning' }],
  ['a node', element('a'), { title: element('a') }],
])('a message can be %s', async (_, success, expected) => {
  const app = setup();
  await start(app, { loading: { title: 'Saving', accent: 'red' }, success }).resolve(7);
  expect(app.get('p')).toMatchObject(expected);
  expect(app.get('p')).not.toHaveProperty('accent');
});

test.each(['resolve', 'reject'])('with no message for it, %s closes the toast', async (settle) => {
  const app = setup();
  await start(app, { loading: 'Saving' }, { onClose: app.onClose })[settle]();
  expect(app.closed).toEqual(['Saving: dismiss']);
});

test.each([
  ['resolve', 7, { type: 'success', title: 'Success' }],
  ['reject', new Error('Why'), { type: 'error', title: 'Why' }],
  ['reject', undefined, { type: 'error', title: 'Error' }],
])('when a message throws, %s with %s is shown in plain words', async (settle, value, expected) => {
  const app = setup();
  await start(app, { loading: fail, success: fail, error: fail })[settle](value);
  expect(app.get('p')).toMatchObject(expected);
  expect(takeErrors()).toHaveLength(2);
});

test("the call's duration is for the outcome", async () => {
  const app = setup({ defaults: { duration: 500 } });
  const task = start(app, MESSAGES, { duration: 1000 });
  expectToStay(app, 'p');
  await task.resolve();
  expectToCloseIn(app, 'p', 1000);
});

test.each([
  ['code', (app) => app.toast.dismiss('p')],
  ['a swipe', (app) => app.close('p', 'swipe')],
])('once dismissed by %s, a success stays quiet and an error still shows', async (_, dismiss) => {
  for (const [settle, shown] of [
    ['resolve', []],
    ['reject', ['Failed']],
  ]) {
    const app = setup();
    const task = start(app);
    dismiss(app);
    await task[settle]();
    expect(app.shown()).toEqual(shown);
  }
});

test.each([
  ['timed out', { defaults: { loading: { duration: 100 } } }],
  ['found no room', { overflow: 'ignore', max: 1 }],
])(
  'a success still shows when the loading toast %s, since nobody dismissed it',
  async (_, props) => {
    const app = setup(props);
    fire(app, 'a');
    const task = start(app);
    app.wait(4000);
    expect(app.shown()).toEqual([]);
    await task.resolve();
    expect(app.shown()).toEqual(['Saved']);
  },
);

test.each([
  [{}, {}],
  [{ max: 1 }, {}],
  [{}, { duration: 0 }],
  [{ overflow: 'queue' }, {}],
  [{ overflow: 'ignore' }, {}],
])('with %j, the error is shown after 10 other toasts with %j', async (props, options) => {
  const app = setup(props);
  const task = start(app);
  fire(app, '0123456789', options);
  await task.reject();
  expect(app.shown()).toContain('Failed');
});
