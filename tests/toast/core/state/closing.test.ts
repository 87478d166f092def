import { expect, test, vi } from 'vitest';
import { EXIT, expectToCloseIn, fail, fire, setup, takeErrors, undo } from '../harness';

const WAYS = {
  timeout: (app) => app.wait(8000),
  swipe: (app) => app.close('a', 'swipe'),
  close: (app) => app.close('a', 'close'),
  error: (app) => app.close('a', 'error'),
  action: (app) => app.press('a', 'action'),
  cancel: (app) => app.press('a', 'cancel'),
  press: (app) => app.press('a', 'press'),
  dismiss: (app) => app.toast.dismiss('a'),
};
const PARTS = ['action', 'cancel', 'press'];
const pressable = (part, onPress) =>
  part === 'press' ? { onPress } : { [part]: { ...undo, onPress } };

test.each(Object.keys(WAYS))('onClose gets "%s" once, before the row has left', (reason) => {
  const app = setup();
  fire(app, 'a', { action: undo, cancel: undo, onPress: () => {} });
  app.commit();
  WAYS[reason](app);
  expect(app.closed).toEqual([`a: ${reason}`]);
  expect(app.rows()).toMatchObject([{ isExiting: true, closeReason: reason }]);
  for (const closeAgain of Object.values(WAYS).reverse()) closeAgain(app);
  expect(app.closed).toHaveLength(1);
  expect(app.rows()).toEqual([]);
});

test('a row outlives its fade, and one that was never drawn goes at once', () => {
  const app = setup({ motion: { fade: 1000 } });
  fire(app, 'a');
  app.commit();
  fire(app, 'b');
  app.toast.dismissAll();
  app.wait(1000);
  expect(app.leaving()).toEqual(['a']);
  app.wait(EXIT);
  expect(app.leaving()).toEqual([]);
});

test.each(PARTS)('a double tap on %s runs its handler once', (part) => {
  const app = setup();
  const onPress = vi.fn();
  fire(app, 'a', pressable(part, onPress));
  app.press('a', part);
  app.press('a', part);
  expect(onPress).toHaveBeenCalledTimes(1);
});

test.each(PARTS)('a handler of %s that returns false keeps the toast', (part) => {
  const app = setup();
  fire(app, 'a', { ...pressable(part, () => false), duration: 1000 });
  app.wait(400);
  app.press('a', part);
  expectToCloseIn(app, 'a', 600);
});

test('a handler that throws is logged, and its toast closes', () => {
  const app = setup();
  fire(app, 'a', pressable('action', fail));
  app.press('a', 'action');
  expect(app.closed).toEqual(['a: action']);
  expect(takeErrors()).toHaveLength(1);
});

test('a handler that dismisses its own toast closes it once, with its own reason', () => {
  const app = setup();
  fire(app, 'a', pressable('action', app.toast.dismissAll));
  app.press('a', 'action');
  expect(app.closed).toEqual(['a: action']);
});

test.each(['replace', 'queue', 'ignore'].flatMap((rule) => PARTS.map((part) => [rule, part])))(
  'under %s, a toast fired by %s takes the place of the pressed one',
  (overflow, part) => {
    const app = setup({ overflow, max: 2 });
    fire(
      app,
      'a',
      pressable(part, () => fire(app, 'c')),
    );
    fire(app, 'b');
    app.press('a', part);
    expect([app.shown(), app.closed]).toEqual([['b', 'c'], [`a: ${part}`]]);
  },
);

test('a toast that is not dismissible ignores swipe and close, and nothing else', () => {
  for (const [reason, closeIt] of Object.entries(WAYS)) {
    const app = setup({ defaults: { dismissible: false } });
    fire(app, 'a');
    closeIt(app);
    expect(app.toast.isActive('a'), reason).toBe(reason === 'swipe' || reason === 'close');
  }
});

test.each([
  ['throws', fail, [], 1],
  ['calls toast', (toast) => toast('new'), ['new'], 0],
  ['reuses its id', (toast) => toast('new', { id: 'a' }), ['new'], 0],
  ['calls dismissAll', (toast) => toast.dismissAll(), [], 0],
])('when an onClose %s, every other onClose still runs once', (_, misbehave, left, errors) => {
  for (const closeAll of [(app) => app.toast.dismissAll(), (app) => app.wait(4000)]) {
    const app = setup();
    fire(app, 'a', { onClose: () => misbehave(app.toast) });
    fire(app, 'bc');
    closeAll(app);
    expect(app.closed.map((line) => line[0])).toEqual(['b', 'c']);
    expect(app.shown()).toEqual(left);
    expect(takeErrors()).toHaveLength(errors);
  }
});

test('callbacks that cause each other without end do not freeze the app', () => {
  const app = setup({ max: 1 });
  let isLooping = true;
  const again = () => isLooping && app.toast('a', { onClose: again });
  again();
  again();
  expect(takeErrors()).toEqual([expect.stringContaining('loop')]);
  app.wait(3);
  isLooping = false;
  app.wait(10_000);
  expect([app.rows(), app.clock.pending()]).toEqual([[], 0]);
});

test('a subscriber that throws stops neither the call nor the other subscribers', () => {
  const { toast } = setup();
  const listener = vi.fn();
  toast.subscribe(fail);
  toast.subscribe(listener);
  toast('a');
  expect(listener).toHaveBeenCalledTimes(1);
  expect(takeErrors()).toHaveLength(1);
});
