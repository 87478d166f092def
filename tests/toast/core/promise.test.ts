import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { forgetWarnings } from '../../../src/toast/core/report';
import {
  element,
  expectToCloseIn,
  expectToStay,
  fail,
  fire,
  setup,
  takeErrors,
  takeWarnings,
  undo,
} from './harness';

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
  const { rowId } = app.get('p');
  expect(app.rows()).toMatchObject([{ type: 'loading', title: 'Saving', rowId }]);
  expectToStay(app, 'p');
  await task[settle]();
  expect(app.rows()).toMatchObject([{ type, title, rowId }]);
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

const RESPONSES = [
  ['a Response', new Response('', { status: 500 })],
  ['a response from another realm', runInNewContext('({ ok: false, status: 500 })')],
];

describe.each(RESPONSES)('%s that is not ok', (_, response) => {
  test.each([['Saved'], [{ title: 'Saved' }], [{ message: 'Saved' }], [undefined]])(
    'is an error when success is %j',
    async (success) => {
      const app = setup();
      const promise = Promise.resolve(response);
      expect(app.toast.promise(promise, { ...MESSAGES, success })).toBe(promise);
      await settled();
      expect(app.toasts()).toMatchObject([{ type: 'error', title: 'Failed' }]);
    },
  );

  test('reaches an error function as an Error, even after a dismissal', async () => {
    const app = setup();
    const error = vi.fn((error) => error);
    const task = start(app, { ...MESSAGES, error });
    app.toast.dismiss('p');
    await task.resolve(response);
    expect(app.shown()).toEqual(['HTTP 500']);
    expect(error.mock.calls[0][0]).toBeInstanceOf(Error);
    expect(error.mock.calls[0][0]).toMatchObject({ status: 500, cause: response });
  });

  test('still goes to a success function with a parameter, and gets a warning', async () => {
    forgetWarnings();
    const app = setup();
    await start(app, { ...MESSAGES, success: ({ status }) => `Got ${status}` }).resolve(response);
    expect(app.get('p')).toMatchObject({ type: 'success', title: 'Got 500' });
    expect(takeWarnings()).toEqual([expect.stringContaining('HTTP 500')]);
  });

  test('gets no warning when that function names a type', async () => {
    forgetWarnings();
    const app = setup();
    const success = ({ ok }) => ({ type: ok ? 'success' : 'warning', title: 'Partly' });
    await start(app, { ...MESSAGES, success }).resolve(response);
    expect(app.get('p')).toMatchObject({ type: 'warning', title: 'Partly' });
  });

  test('is an error when the success function fails on it', async () => {
    const app = setup();
    await start(app, { ...MESSAGES, success: async (_response) => fail() }).resolve(response);
    expect(app.get('p')).toMatchObject({ type: 'error', title: 'Failed' });
    expect(takeErrors()).toHaveLength(1);
  });
});

test.each([[new Response('')], [{ ok: false }], [{ status: 500 }], [null]])(
  '%o is a success',
  async (value) => {
    const app = setup();
    await start(app).resolve(value);
    expect(app.shown()).toEqual(['Saved']);
  },
);

describe.each([
  ['success', 'resolve'],
  ['error', 'reject'],
])('an async %s message', (type, settle) => {
  async function waitForText() {
    const app = setup();
    const text = Promise.withResolvers();
    await start(app, { loading: 'Saving', [type]: () => text.promise })[settle](new Error('Why'));
    return { app, text };
  }

  test('leaves the toast loading until it comes', async () => {
    const { app, text } = await waitForText();
    expect(app.get('p')).toMatchObject({ type: 'loading', title: 'Saving' });
    await settled(text.resolve({ message: 'Three rows', description: 'In all' }));
    expect(app.get('p')).toMatchObject({ type, title: 'Three rows', description: 'In all' });
  });

  test('that gives nothing closes the toast', async () => {
    const { app, text } = await waitForText();
    await settled(text.resolve());
    expect(app.shown()).toEqual([]);
  });

  test('that rejects is handled like a throw', async () => {
    const { app, text } = await waitForText();
    await settled(text.reject(new Error('No text')));
    expect(app.get('p')).toMatchObject({ type, title: type === 'error' ? 'Why' : 'Success' });
    expect(takeErrors()).toEqual([expect.stringContaining('No text')]);
  });

  test('shows after a dismissal only if it is an error', async () => {
    const { app, text } = await waitForText();
    app.toast.dismiss('p');
    await settled(text.resolve('Late'));
    expect(app.shown()).toEqual(type === 'error' ? ['Late'] : []);
  });
});

test.each([
  ['fills in the toast', () => {}, ['Saving 3 rows']],
  ['does not cover the outcome', (_, task) => task.resolve(), ['Saved']],
  ['does not bring back a dismissed toast', (app) => app.toast.dismiss('p'), []],
  ['does not cover a replacement', (app) => app.toast.loading('Next', { id: 'p' }), ['Next']],
])('an async loading message %s', async (_, meanwhile, shown) => {
  const app = setup();
  const text = Promise.withResolvers();
  const task = start(app, { ...MESSAGES, loading: () => text.promise });
  expect(app.shown()).toEqual(['Loading']);
  await meanwhile(app, task);
  await settled(text.resolve('Saving 3 rows'));
  expect(app.shown()).toEqual(shown);
});

test('an async loading message that rejects is logged, and the outcome shows', async () => {
  const app = setup();
  await start(app, { ...MESSAGES, loading: async () => fail() }).resolve();
  expect(app.shown()).toEqual(['Saved']);
  expect(takeErrors()).toHaveLength(1);
});

test.each([['Sent'], [element('Sent')]])('`message` is the title, as %j', async (message) => {
  const app = setup();
  const options = { description: 'To the team', action: undo };
  const sent = { message, ...options };
  const task = start(app, { loading: sent, success: () => sent });
  expect(app.get('p')).toMatchObject({ type: 'loading', title: message, ...options });
  await task.resolve();
  expect(app.get('p')).toMatchObject({ type: 'success', title: message, ...options });
});

const FIELDS = { description: 'Internal', type: 'info', duration: 12 };

test.each([
  ['an Error', Object.assign(new Error('Denied'), FIELDS), (error) => error.body],
  ['a foreign Error', Object.assign(runInNewContext('Error("Denied")'), FIELDS), (e) => e.body],
  ['an object with a code', { message: 'Denied', code: 403, ...FIELDS }, (error) => error.body],
  ['an object with a status', { message: 'Denied', status: 403, ...FIELDS }, (e) => e.body],
  ['the rejection itself', undefined, (error) => error],
])('%s shows its message, and its fields are not options', async (_, body, error) => {
  const app = setup();
  await start(app, { ...MESSAGES, error }).reject({ message: 'Denied', body, ...FIELDS });
  expect(app.get('p')).toMatchObject({ type: 'error', title: 'Denied', duration: 4000 });
  expect(app.get('p')).not.toHaveProperty('description');
});

test("a message with a wrong type keeps the outcome's", async () => {
  const app = setup();
  await start(app, { ...MESSAGES, error: { message: 'Declined', type: 'card' } }).reject();
  expect(app.get('p')).toMatchObject({ type: 'error', title: 'Declined' });
  expect(takeWarnings()).toEqual([expect.stringContaining('"type"')]);
});
