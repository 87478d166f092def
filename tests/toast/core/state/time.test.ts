import { expect, onTestFinished, test, vi } from 'vitest';
import { markDrawn, mount, watchTime } from '../../../../src/toast/core/state/hosts';
import { createToastApi, storeOf } from '../../../../src/toast/core/createToast';
import {
  createApp,
  EXIT,
  expectToCloseIn,
  expectToStay,
  fire,
  setup,
  takeWarnings,
  undo,
} from '../harness';

test.each([
  [{}, 4000],
  [{ action: undo }, 8000],
  [{ cancel: undo }, 4000],
  [{ action: undo, duration: 1000 }, 1000],
  [{ duration: 'short' }, 2000],
  [{ duration: 'long' }, 3500],
  [{ duration: 2 ** 31 - 1 }, 2 ** 31 - 1],
  [{ type: 'loading', duration: 500 }, 500],
])('a toast with %j closes after %d ms', (options, ms) => {
  const app = setup();
  fire(app, 'a', options);
  expectToCloseIn(app, 'a', ms);
});

test.each([0, Infinity, 2 ** 31, Number.MAX_VALUE])(
  'a duration of %d stays, with no timer',
  (duration) => {
    const app = setup();
    fire(app, 'a', { duration });
    expect(app.clock.pending()).toBe(0);
    expectToStay(app, 'a');
  },
);

test.each([NaN, -1, -Infinity, '1000'])(
  'a duration of %s gives the default and a warning',
  (duration) => {
    const app = setup();
    fire(app, 'a', { duration });
    expectToCloseIn(app, 'a', 4000);
    expect(takeWarnings()).toEqual([expect.stringContaining('"duration"')]);
  },
);

test('a toast fired 10 s before the Toaster mounts is shown then, for its full time', () => {
  const app = createApp();
  fire(app, 'a');
  expect(app.clock.pending()).toBe(0);
  app.wait(10_000);
  expect(app.waiting()).toEqual(['a']);
  app.mountToaster();
  expect(app.shown()).toEqual(['a']);
  expectToCloseIn(app, 'a', 4000);
});

test('each toast keeps its own time, on one timer', () => {
  const app = setup();
  fire(app, 'a');
  app.wait(1500);
  fire(app, 'b');
  expect(app.clock.pending()).toBe(1);
  expectToCloseIn(app, 'a', 2500);
  expectToCloseIn(app, 'b', 1500);
  app.wait(EXIT);
  expect(app.clock.pending()).toBe(0);
});

test.each([3_600_000, -3_600_000])(
  'moving the wall clock by %d ms does not move a timeout',
  (ms) => {
    const app = setup();
    fire(app, 'a');
    app.wait(1000);
    app.clock.jump(ms);
    expectToCloseIn(app, 'a', 3000);
  },
);

test('a toast with an action stays while a screen reader is on, and others do not', () => {
  const app = setup();
  fire(app, 'a', { action: undo });
  fire(app, 'b');
  app.wait(1000);
  app.signal({ screenReader: true });
  expectToCloseIn(app, 'b', 3000);
  expectToStay(app, 'a');
  app.signal({ screenReader: false });
  expectToCloseIn(app, 'a', 7000);
});

test("the system's time to take action lengthens durations and shortens none", () => {
  const app = setup();
  app.signal({ minDuration: 10_000 });
  fire(app, 'a');
  fire(app, 'b', { duration: 15_000 });
  expectToCloseIn(app, 'a', 10_000);
  expectToCloseIn(app, 'b', 5000);
});

test('a time to take action that is too long for a timer keeps the toast', () => {
  const app = setup();
  app.signal({ minDuration: 2 ** 31 });
  fire(app, 'a');
  expectToStay(app, 'a');
});

test('watchTime reports the time left at each pause, resume and restart, and at nothing else', () => {
  const app = setup();
  const id = app.toast('a');
  const reports = [];
  app.wait(1000);
  const stop = watchTime(app.store, app.get(id).rowId, (report) => reports.push(report));
  app.toast('unrelated');
  app.wait(1000);
  app.hold('hover');
  app.wait(1000);
  app.hold('hover', false);
  app.toast('a');
  app.commit();
  stop();
  app.hold('hover');
  expect(reports).toEqual([
    { share: 0.75, ms: 3000 },
    { share: 0.5, ms: Infinity },
    { share: 0.5, ms: 2000 },
    { share: 1, ms: Infinity },
    { share: 1, ms: 4000 },
  ]);
});

test("the default clock follows an app's fake timers, even ones installed later", () => {
  const toast = createToastApi();
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  mount(storeOf(toast), { rank: 1 });
  const id = toast('a');
  markDrawn(storeOf(toast), storeOf(toast).getSnapshot().view.rows);
  vi.advanceTimersByTime(3999);
  expect(toast.update(id, {})).toBe(true);
  vi.advanceTimersByTime(1);
  expect(toast.isActive(id)).toBe(false);
});
