import { expect, test, vi } from 'vitest';
import { forgetWarnings } from '../../../src/toast/core/report';
import { sharedToast } from '../../../src/toast/core/sharedToast';
import { createToastApi, storeOf } from '../../../src/toast/core/createToast';
import {
  createApp,
  element,
  EXIT,
  expectToCloseIn,
  expectToStay,
  fire,
  setup,
  takeWarnings,
  undo,
} from './harness';

test.each(['success', 'error', 'warning', 'info', 'loading'])(
  'toast.%s shows a toast of that type',
  (type) => {
    const { toast, get } = setup();
    const id = toast[type]('Title', 'Description');
    expect(get(id)).toMatchObject({ type, title: 'Title', description: 'Description', count: 1 });
  },
);

test('the second argument is a description or options', () => {
  const { toast, get } = setup();
  const node = element('node');
  expect(get(toast('a', { description: 'text' })).description).toBe('text');
  expect(get(toast('b', node)).description).toBe(node);
  expect(get(toast('c', new Error('Why'))).description).toBe('Why');
  expect(get(toast('d', 0)).description).toBe('0');
  expect(get(toast('e', null))).not.toHaveProperty('description');
});

test('toast.custom keeps its node or function without calling it', () => {
  const { toast, get } = setup();
  const [node, render] = [element('node'), vi.fn()];
  expect(get(toast.custom(node)).content).toBe(node);
  expect(get(toast.custom(render, { duration: 10 }))).toMatchObject({
    content: render,
    duration: 10,
  });
  expect(render).not.toHaveBeenCalled();
});

test.each([0, '', 7, 'x'])('%j is a valid id', (id) => {
  const { toast, shown } = setup();
  toast('other');
  expect(toast('a', { id })).toBe(id);
  expect(toast.update(id, { title: 'b' })).toBe(true);
  expect(shown()).toEqual(['other', 'b']);
  toast.dismiss(id);
  expect(shown()).toEqual(['other']);
});

test('the id of an open toast replaces it in the same row, inherits nothing and restarts', () => {
  const app = setup();
  app.toast.error('a', { id: 'x', description: 'old', action: undo, onClose: app.onClose });
  app.wait(3000);
  const { rowId } = app.get('x');
  app.toast('b', { id: 'x' });
  expect(app.rows()).toMatchObject([{ title: 'b', type: 'default', rowId }]);
  expect(app.get('x').action ?? app.get('x').description).toBeUndefined();
  expectToCloseIn(app, 'x', 4000);
  expect(app.closed).toEqual([]);
});

test.each([
  ['in the same tick', () => {}],
  ['half way through its exit', (app) => app.wait(100)],
  ['after its exit', (app) => app.wait(EXIT)],
])('an id that is dismissed and shown again %s is one fresh toast', (_, pause) => {
  for (const wasDrawn of [false, true]) {
    const app = setup();
    fire(app, 'x', { action: undo });
    if (wasDrawn) app.wait(1000);
    app.toast.dismiss('x');
    pause(app);
    app.toast('x', { id: 'x' });
    expect(app.rows()).toMatchObject([{ isExiting: false, count: 1 }]);
    expect(app.get('x').action).toBeUndefined();
    expectToCloseIn(app, 'x', 4000);
    expect(app.closed).toEqual(['x: dismiss']);
  }
});

test('update patches what it is given and keeps the rest, and the time', () => {
  const app = setup();
  fire(app, 'a', { description: 'kept', accent: 'red' });
  app.wait(3000);
  app.toast.update('a', { title: 'b', progress: 0.5, accent: undefined, id: 'other' });
  expect(app.get('a')).toMatchObject({ title: 'b', description: 'kept', progress: 0.5 });
  expect(app.get('a')).not.toHaveProperty('accent');
  expect(takeWarnings()).toEqual([expect.stringContaining('"id"')]);
  expectToCloseIn(app, 'a', 1000);
});

test.each([
  [{ duration: 2000 }, 2000],
  [{ type: 'success' }, 4000],
  [{ duration: 4000, type: 'default' }, 1000],
])('after 3 s, an update to %j leaves %d ms', (patch, left) => {
  const app = setup();
  fire(app, 'a');
  app.wait(3000);
  app.toast.update('a', patch);
  expectToCloseIn(app, 'a', left);
});

test.each([Infinity, 0])(
  'a toast of duration %d closes 1 s after an update to 1000',
  (duration) => {
    const app = setup();
    fire(app, 'a', { duration });
    expectToStay(app, 'a');
    app.toast.update('a', { duration: 1000 });
    expectToCloseIn(app, 'a', 1000);
  },
);

test('update turns a loading toast into one that closes, and back', () => {
  const app = setup();
  const id = app.toast.loading('a');
  app.toast.update(id, { type: 'error' });
  app.wait(3000);
  app.toast.update(id, { type: 'loading' });
  expectToStay(app, id);
  app.toast.update(id, { type: 'success' });
  expectToCloseIn(app, id, 4000);
});

test('update and isActive are true for shown and waiting toasts only', () => {
  const app = setup({ max: 1, overflow: 'queue' });
  fire(app, 'abc');
  app.commit();
  app.toast.dismiss('a');
  const ids = ['a', 'b', 'c', 'unknown'];
  expect(ids.map((id) => app.toast.update(id, {}))).toEqual([false, true, true, false]);
  expect(ids.map(app.toast.isActive)).toEqual([false, true, true, false]);
});

test.each(['dismiss', 'dismissAll'])(
  '%s() closes every toast, and shows no waiting one',
  (call) => {
    const app = setup({ max: 1, overflow: 'queue' });
    fire(app, 'abc');
    app.commit();
    expect(app.toast[call]()).toBeUndefined();
    expect(app.closed).toEqual(['a: dismiss', 'b: dismiss', 'c: dismiss']);
    expect(app.rows()).toMatchObject([{ id: 'a', isExiting: true }]);
  },
);

test.each(['mounted', 'unmounted'])(
  'dismissing an unknown or closed id does nothing, %s',
  (state) => {
    const app = setup();
    fire(app, 'ab');
    app.commit();
    app.toast.dismiss('a');
    if (state === 'unmounted') app.toaster.unmount();
    const before = app.store.getSnapshot();
    forgetWarnings();
    for (const id of ['a', 'unknown', null, NaN, {}]) app.toast.dismiss(id);
    expect(takeWarnings()).toHaveLength(3);
    expect(app.store.getSnapshot()).toBe(before);
    expect(app.closed).toEqual(['a: dismiss']);
  },
);

test('separate instances share nothing', () => {
  const [one, other] = [createApp(), createApp()];
  fire(one, 'a');
  other.toast.dismissAll();
  expect([one.waiting(), other.waiting()]).toEqual([['a'], []]);
});

test('getAll lists the open toasts, newest first, and is the same list until they change', () => {
  const app = setup({ max: 1, overflow: 'queue' });
  app.toast.success('Saved', { id: 'a', description: 'Today' });
  app.toast('Next', { id: 'b' });
  const all = app.toast.getAll();
  expect(all).toEqual([
    { id: 'b', type: 'default', title: 'Next', count: 1, status: 'waiting' },
    { id: 'a', type: 'success', title: 'Saved', description: 'Today', count: 1, status: 'shown' },
  ]);
  app.touch('a');
  expect(app.toast.getAll()).toBe(all);
  app.toast.dismissAll();
  expect(app.toast.getAll()).toEqual([]);
});

test('subscribe tells of each change to that list, and of nothing else, until it is stopped', () => {
  const app = setup();
  const heard = [];
  const stop = app.toast.subscribe((all) => heard.push(all.map(({ title }) => title).join()));
  fire(app, 'ab');
  app.touch('a');
  app.touch('a', false);
  app.toast.update('a', { title: 'c' });
  app.toast.dismiss('b');
  app.wait(4000);
  stop();
  fire(app, 'd');
  expect(heard).toEqual(['a', 'b,a', 'b,c', 'c', '']);
});

test('a copy of another version, whose state has another shape, is named in a warning', () => {
  const firstRelease = Symbol.for('react-native-melba.toast');
  globalThis[firstRelease] = () => {};
  sharedToast.dismiss(sharedToast('Saved'));
  delete globalThis[firstRelease];
  expect(takeWarnings()).toEqual([expect.stringContaining('two versions of react-native-melba')]);
});

test('a second copy of the package finds the same default toast and its state', async () => {
  vi.resetModules();
  const copy = {
    ...(await import('../../../src/toast/core/sharedToast')),
    ...(await import('../../../src/toast/core/createToast')),
  };
  expect(copy.createToastApi).not.toBe(createToastApi);
  expect(copy.sharedToast).toBe(sharedToast);
  expect(copy.storeOf(sharedToast)).toBe(storeOf(sharedToast));
});
