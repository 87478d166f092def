import { expect, test, vi } from 'vitest';
import { element, fail, fire, setup, takeErrors } from '../harness';

const spoken = (app) => app.announcements().map(({ text }) => text);

test.each([
  ['its title and description', (toast) => toast('Saved', 'All done'), ['Saved. All done']],
  ["its type's label", (toast) => toast.error(), ['Error']],
  ['the text in its nodes', (toast) => toast(element(['Saved ', element(3)])), ['Saved 3']],
  ['the text in custom content', (toast) => toast.custom(element('Hello')), ['Hello']],
  ['its own announcement', (toast) => toast('a', { announcement: 'b' }), ['b']],
  ['silence, if it asks', (toast) => toast('a', { announcement: false }), []],
])('a toast is announced with %s', (_, fireOne, expected) => {
  const app = setup();
  fireOne(app.toast);
  expect(spoken(app)).toEqual(expected);
});

test('only an urgent toast is announced assertively', () => {
  const app = setup({ defaults: { error: { urgent: true } } });
  app.toast('a');
  app.toast('b', { urgent: true });
  app.toast.error('c');
  expect(app.announcements().map(({ urgent }) => urgent)).toEqual([false, true, true]);
});

test('onShow and the announcement wait until a host has drawn the toast', () => {
  const app = setup({ max: 1, overflow: 'queue' });
  const onShow = vi.fn();
  fire(app, 'ab', { onShow });
  expect(onShow).not.toHaveBeenCalled();
  expect(spoken(app)).toEqual(['a']);
  app.wait(4000);
  expect(spoken(app)).toEqual(['a', 'b']);
  expect(onShow.mock.calls).toMatchObject([[{ id: 'a' }], [{ id: 'b' }]]);
});

test('a toast that closes before it is drawn gets onClose only', () => {
  const app = setup();
  fire(app, 'a', { onShow: fail });
  app.toast.dismiss('a');
  expect([spoken(app), app.closed]).toEqual([[], ['a: dismiss']]);
});

test.each([
  ['it repeats', (app) => app.toast('a')],
  ['its look changes', (app) => app.toast.update('a', { accent: 'red' })],
  ['a portal takes over', (app) => app.mountPortal()],
  ['the Toaster mounts again', (app) => [app.toaster.unmount(), app.mountToaster()]],
  ['it returns from waiting', (app) => app.toast('b', { announcement: false })],
])('a toast is not announced or shown anew when %s', (_, disturb) => {
  const app = setup({ max: 1 });
  const onShow = vi.fn();
  app.toast('a', { id: 'a', duration: 0, onShow });
  app.commit();
  disturb(app);
  app.wait(5000);
  expect([app.shown(), spoken(app)]).toEqual([['a'], ['a']]);
  expect(onShow).toHaveBeenCalledTimes(1);
});

test('new text and an outcome are announced, and steps of progress are not', () => {
  const app = setup();
  const id = app.toast.loading('Preparing');
  for (const patch of [
    { title: 'Connecting' },
    { title: '10%', progress: 0.1 },
    { title: '90%', progress: 0.9 },
    { title: 'Done', type: 'success', progress: 1 },
  ]) {
    app.wait(1000);
    app.toast.update(id, patch);
  }
  expect(spoken(app).filter((text) => text !== '10%')).toEqual(['Preparing', 'Connecting', 'Done']);
});

test("a row in a new host is marked as heard, for a live region's sake, until it has news", () => {
  const app = setup();
  fire(app, 'a');
  app.commit();
  expect(app.get('a').heard).toBe(false);
  app.mountPortal();
  expect(app.get('a').heard).toBe(true);
  app.toast.update('a', { title: 'b' });
  expect(app.get('a').heard).toBe(false);
});

test('an onShow may throw or dismiss its toast', () => {
  const app = setup();
  fire(app, 'a', { onShow: fail });
  fire(app, 'b', { onShow: ({ id }) => app.toast.dismiss(id) });
  app.commit();
  expect([app.shown(), app.closed]).toEqual([['a'], ['b: dismiss']]);
  expect(takeErrors()).toHaveLength(1);
});
