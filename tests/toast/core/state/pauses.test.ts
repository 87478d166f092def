import { expect, test } from 'vitest';
import { isAlwaysExpanded } from '../../../../src/toast/core/state/state';
import { expectToCloseIn, expectToStay, fire, setup, undo } from '../harness';

const CAUSES = {
  'a finger': (app, on) => app.touch('a', on),
  'a mouse': (app, on) => app.hold('hover', on),
  focus: (app, on) => app.hold('focus', on),
  'the background': (app, on) => app.signal({ background: on }),
};

test.each(Object.keys(CAUSES))('%s pauses the whole stack, which keeps its 3 s', (cause) => {
  const app = setup();
  fire(app, 'ab');
  app.wait(1000);
  CAUSES[cause](app, true);
  expect(app.clock.pending()).toBe(0);
  app.wait(60_000);
  CAUSES[cause](app, false);
  expectToCloseIn(app, 'b', 3000);
  expect(app.closed).toEqual(['a: timeout', 'b: timeout']);
});

test('time resumes only when the last of several causes ends', () => {
  const app = setup();
  fire(app, 'a');
  for (const set of Object.values(CAUSES)) set(app, true);
  for (const set of Object.values(CAUSES)) {
    expectToStay(app, 'a');
    set(app, false);
  }
  expectToCloseIn(app, 'a', 4000);
});

test('a toast fired in the background has its full time on return', () => {
  const app = setup();
  app.signal({ background: true });
  fire(app, 'a');
  app.wait(60_000);
  app.signal({ background: false });
  expectToCloseIn(app, 'a', 4000);
});

test('holding one position leaves the others running', () => {
  const app = setup();
  fire(app, 'a');
  fire(app, 'b', { position: 'bottom' });
  app.hold('hover');
  expectToCloseIn(app, 'b', 4000);
  expectToStay(app, 'a');
});

test.each([
  ['closes', (app) => app.toast.dismiss('a')],
  ['goes with its host', (app) => app.mountPortal()],
])('a touch ends without a release when its row %s', (_, remove) => {
  const app = setup();
  fire(app, 'ab');
  app.touch('a');
  remove(app);
  expectToCloseIn(app, 'b', 4000);
});

test.each(['hover', 'focus'])(
  '%s ends with the last toast, so the next one closes by itself',
  (cause) => {
    const app = setup();
    fire(app, 'a', { action: { ...undo, onPress: () => fire(app, 'b') } });
    app.hold(cause);
    app.press('a', 'action');
    expectToCloseIn(app, 'b', 4000);
  },
);

test('hover and focus open the stack, and a finger does not', () => {
  const app = setup();
  fire(app, 'ab');
  app.touch('a');
  expect(app.opened()).toEqual([]);
  for (const cause of ['hover', 'focus']) {
    app.hold(cause);
    expect(app.opened()).toEqual(['top']);
    app.hold(cause, false);
    expect(app.opened()).toEqual([]);
  }
});

test('a tap opens and pauses a stack, and a second tap folds it', () => {
  const app = setup();
  fire(app, 'ab');
  app.tap('b');
  app.wait(9000);
  expect(app.opened()).toEqual(['top']);
  app.tap('b');
  expect(app.opened()).toEqual([]);
  expectToCloseIn(app, 'b', 4000);
});

test('a tapped stack folds 10 s after it was last touched', () => {
  const app = setup();
  fire(app, 'ab');
  app.tap('b');
  app.wait(9000);
  app.touch('a');
  app.wait(60_000);
  app.touch('a', false);
  app.wait(9999);
  expect(app.opened()).toEqual(['top']);
  app.wait(1);
  expect(app.opened()).toEqual([]);
  expectToCloseIn(app, 'b', 4000);
});

test('a tapped stack folds when one toast is left, and a tap on that one pauses nothing', () => {
  const app = setup();
  fire(app, 'ab');
  app.tap('b');
  app.close('a', 'swipe');
  expect(app.opened()).toEqual([]);
  app.tap('b');
  expectToCloseIn(app, 'b', 4000);
});

test('a click under a hovering mouse does not keep the stack open after the mouse leaves', () => {
  const app = setup();
  fire(app, 'ab');
  app.hold('hover');
  app.tap('b');
  app.hold('hover', false);
  expectToCloseIn(app, 'b', 4000);
});

test.each([
  ['in a list', { layout: 'list' }, {}, {}],
  ['with a pill', {}, { variant: 'pill' }, {}],
  ['with pills by default', { defaults: { variant: 'pill' } }, {}, {}],
  ['with a screen reader on', {}, {}, { screenReader: true }],
])('a stack %s is always open, and a tap does not pause it', (_, props, options, signals) => {
  const app = setup(props);
  app.signal(signals);
  fire(app, 'a', options);
  fire(app, 'b');
  expect(isAlwaysExpanded(app.rows(), app.store.state.policy, app.store.state.system)).toBe(true);
  app.tap('b');
  expectToCloseIn(app, 'b', 4000);
});
