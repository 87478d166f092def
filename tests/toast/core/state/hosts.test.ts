import { expect, test } from 'vitest';
import { createApp, expectToCloseIn, fire, setup } from '../harness';

test('a portal outranks any Toaster, and among equals the last mounted draws', () => {
  const app = createApp();
  const hosts = [app.mountToaster(), app.mountPortal(), app.mountPortal(), app.mountToaster()];
  hosts[0].configure({ max: 1 });
  for (const index of [2, 1, 3, 0]) {
    expect(hosts.filter((host) => host.isActive())).toEqual([hosts[index]]);
    hosts[index].unmount();
  }
});

test("a portal takes the Toaster's settings, also as they change", () => {
  const app = setup({ position: 'bottom' });
  app.mountPortal();
  fire(app, 'a');
  expect(app.get('a').position).toBe('bottom');
  app.toaster.configure({ position: 'center' });
  expect(app.get('a').position).toBe('center');
});

test("when a second Toaster goes, the first one's settings return", () => {
  const app = setup({ position: 'bottom' });
  const second = app.mountToaster({ position: 'center' });
  fire(app, 'a');
  expect(app.get('a').position).toBe('center');
  second.unmount();
  expect(app.get('a').position).toBe('bottom');
});

test.each([
  [0, 1],
  [1, 0],
])('a toast keeps its time as portals %d and %d go', (...order) => {
  const app = setup();
  const portals = [app.mountPortal(), app.mountPortal()];
  fire(app, 'a');
  for (const index of order) {
    app.wait(1000);
    portals[index].unmount();
    expect(app.rows()).toHaveLength(1);
  }
  expectToCloseIn(app, 'a', 2000);
});

test('with no host, toasts wait with their remaining time', () => {
  const app = setup();
  fire(app, 'a');
  app.wait(1000);
  app.toaster.unmount();
  expect([app.waiting(), app.rows()]).toEqual([['a'], []]);
  app.wait(59_999);
  app.mountToaster();
  expectToCloseIn(app, 'a', 3000);
});

test.each([
  ['replace', { duration: 0 }, {}],
  ['queue', {}, { urgent: true }],
])('under %s, a Toaster that mounts again shows the same toasts', (overflow, old, latest) => {
  const app = setup({ overflow });
  fire(app, 'abc', old);
  fire(app, 'd', latest);
  const before = app.shown();
  app.toaster.unmount();
  app.mountToaster({ overflow });
  expect(before).toContain('d');
  expect([app.shown(), app.closed]).toEqual([before, []]);
});

test('toasts that return to a Toaster with a lower max meet its rule', () => {
  const app = setup();
  fire(app, 'abc');
  app.toaster.unmount();
  app.mountToaster({ max: 1, overflow: 'queue' });
  expect([app.shown(), app.waiting()]).toEqual([['a'], ['b', 'c']]);
});

test('the next host starts with no leaving rows and no open stack', () => {
  const app = setup();
  fire(app, 'abc');
  app.tap('a');
  app.toast.dismiss('c');
  app.mountPortal();
  expect([app.leaving(), app.opened()]).toEqual([[], []]);
});

test('a host that does not draw disturbs nothing as it comes and goes', () => {
  const app = createApp();
  app.mountPortal();
  fire(app, 'a');
  app.hold('hover');
  app.mountToaster().unmount();
  expect(app.opened()).toEqual(['top']);
});

test('inline props, functions and styles too, make no new view', () => {
  const props = () => ({ defaults: { icon: () => null, styles: { toast: {} } }, labels: {} });
  const app = setup(props());
  fire(app, 'a');
  app.commit();
  const before = app.store.getSnapshot().view;
  app.toaster.configure(props());
  app.signal({ background: false });
  expect(app.store.getSnapshot().view).toBe(before);
});

test('a change to one toast leaves the others the same objects', () => {
  const app = setup();
  fire(app, 'ab');
  const [b, a] = app.store.getSnapshot().view.rows;
  app.toast.update('b', { title: 'new' });
  expect(app.store.getSnapshot().view.rows[1]).toBe(a);
  expect(b.title).toBe('b');
});
