import { expect, test } from 'vitest';
import { createApp, expectToCloseIn, expectToStay, fire, setup, takeWarnings } from '../harness';

const PINNED = { pinned: true };

test("it stays, whatever the Toaster's duration or its own", () => {
  const app = setup({ defaults: { duration: 1000 } });
  fire(app, 'A', PINNED);
  expectToStay(app, 'A');
  fire(app, 'B', { ...PINNED, duration: 500 });
  expectToStay(app, 'B');
  expect(takeWarnings()).toEqual([expect.stringContaining('"duration" is ignored beside')]);
});

test('only a call that names it dismisses it', () => {
  const app = setup();
  fire(app, 'P', PINNED);
  fire(app, 'A');
  app.toast.dismissAll();
  fire(app, 'B');
  app.toast.dismiss();
  expect(app.shown()).toEqual(['P']);
  app.toast.dismiss('P');
  expect(app.closed).toEqual(['A: dismiss', 'B: dismiss', 'P: dismiss']);
});

test.each(['replace', 'queue', 'ignore'])(
  'under %s, it takes no space and needs none',
  (overflow) => {
    const app = setup({ max: 2, overflow, maxQueue: 0 });
    fire(app, 'P', PINNED);
    fire(app, 'AB');
    fire(app, 'Q', PINNED);
    expect(app.shown()).toEqual(['P', 'A', 'B', 'Q']);
    fire(app, 'UV', { urgent: true });
    expect(app.shown()).toEqual(['P', 'Q', 'U', 'V']);
  },
);

test('it is shown at once in a full stack that is in use', () => {
  const app = setup({ max: 1 });
  fire(app, 'A');
  app.hold('hover');
  fire(app, 'P', PINNED);
  expect(app.shown()).toEqual(['A', 'P']);
});

test('it outlasts a flood of toasts before the Toaster mounts', () => {
  const app = createApp();
  fire(app, 'P', PINNED);
  for (let index = 0; index < 150; index++) app.toast(`Toast ${index}`);
  app.mountToaster();
  expect(app.shown()).toContain('P');
});

test('an update pins a waiting toast, and lets a pinned one run out', () => {
  const app = setup({ max: 1, overflow: 'queue' });
  fire(app, 'AB');
  app.toast.update('B', PINNED);
  expect(app.shown()).toEqual(['A', 'B']);
  expectToStay(app, 'B');
  app.toast.update('B', { pinned: false });
  expectToCloseIn(app, 'B', 4000);
});

test('a passing toast with the same words is not a repeat of it', () => {
  const app = setup();
  app.toast('Offline', PINNED);
  app.toast('Offline');
  app.toast('Offline', PINNED);
  expect(app.toasts().map(({ count }) => count)).toEqual([2, 1]);
});

test('the defaults can pin a type', () => {
  const app = setup({ defaults: { warning: PINNED } });
  app.toast.warning('Offline');
  app.toast.dismissAll();
  expect(app.shown()).toEqual(['Offline']);
});

test('a wrong value pins nothing, and is warned of once', () => {
  const app = setup();
  fire(app, 'AB', { pinned: 'yes' });
  app.toast.dismissAll();
  expect(app.shown()).toEqual([]);
  expect(takeWarnings()).toEqual([expect.stringContaining('"pinned" cannot be')]);
});
