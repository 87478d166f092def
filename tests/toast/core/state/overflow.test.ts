import { describe, expect, test } from 'vitest';
import { POSITIONS } from '../../../../src/toast/core/types';
import { createApp, expectToCloseIn, fire, setup, undo } from '../harness';

const screenOf = (app) => `${app.shown().join('')}|${app.waiting().join('')}`;
const RULES = [
  ['replace', 'cde|', ['a: overflow', 'b: overflow']],
  ['queue', 'abc|de', []],
  ['ignore', 'abc|', ['d: overflow', 'e: overflow']],
];

test.each(RULES)('%s turns five toasts into %s', (overflow, screen, closed) => {
  const app = setup({ overflow });
  fire(app, 'abcde');
  expect([screenOf(app), app.closed]).toEqual([screen, closed]);
});

test.each(RULES)('%s treats toasts fired before the mount alike', (overflow, screen, closed) => {
  const app = createApp();
  fire(app, 'abcde');
  app.mountToaster({ overflow });
  expect([screenOf(app), app.closed]).toEqual([screen, closed]);
});

describe('replace', () => {
  const LASTING = [{ type: 'loading' }, { duration: 0 }, { action: undo }];

  test.each(LASTING)('closes the oldest ordinary toast rather than one with %j', (options) => {
    const app = setup();
    fire(app, 'a', options);
    fire(app, 'bcd');
    expect([screenOf(app), app.closed]).toEqual(['acd|', ['b: overflow']]);
  });

  test.each(LASTING)('sends a toast with %j back to wait until there is room', (options) => {
    const app = setup({ max: 1 });
    fire(app, 'a', options);
    app.commit();
    fire(app, 'b');
    expect([screenOf(app), app.leaving()]).toEqual(['b|a', ['a']]);
    app.wait(4000);
    expect([screenOf(app), app.closed]).toEqual(['a|', ['b: timeout']]);
  });

  test('keeps the time of a toast that it sent back', () => {
    const app = setup({ max: 1 });
    fire(app, 'a', { action: undo });
    app.wait(5000);
    fire(app, 'b');
    app.wait(4000);
    expectToCloseIn(app, 'a', 3000);
  });

  test('draws a toast once when it returns while its old row is still leaving', () => {
    const app = setup({ max: 1 });
    fire(app, 'a', { duration: 0 });
    app.commit();
    fire(app, 'b');
    app.toast.dismiss('b');
    expect(app.rows()).toMatchObject([{ id: 'a', isExiting: false }]);
  });

  test('leaves no more than max rows on their way out in a flood', () => {
    const app = setup();
    for (let i = 0; i < 50; i++) {
      app.toast(`Toast ${i}`);
      app.commit();
    }
    expect(app.leaving()).toHaveLength(3);
  });
});

describe('queue', () => {
  test('shows toasts first in first out, each for its full time', () => {
    const app = setup({ overflow: 'queue', max: 1 });
    fire(app, 'abc');
    for (const id of 'abc') expectToCloseIn(app, id, 4000);
  });

  test('stays first in first out when max goes down and up', () => {
    const app = setup({ overflow: 'queue' });
    fire(app, 'abcd');
    app.toaster.configure({ overflow: 'queue', max: 1 });
    expect(screenOf(app)).toBe('a|bcd');
    app.toaster.configure({ overflow: 'queue', max: Infinity });
    expect(screenOf(app)).toBe('abcd|');
  });
});

describe('maxQueue', () => {
  test.each([
    [2, 'a|cd', ['b: overflow']],
    [0, 'a|', ['b: overflow', 'c: overflow', 'd: overflow']],
  ])('of %d closes the oldest waiting toasts', (maxQueue, screen, closed) => {
    const app = setup({ overflow: 'queue', max: 1, maxQueue });
    fire(app, 'abcd');
    expect([screenOf(app), app.closed]).toEqual([screen, closed]);
  });

  test('lets 100 wait with no host, however short it was', () => {
    const app = setup({ maxQueue: 0 });
    app.toaster.unmount();
    for (let i = 0; i <= 100; i++) app.toast(i, { onClose: app.onClose });
    expect(app.waiting()).toHaveLength(100);
    expect(app.closed).toEqual(['0: overflow']);
  });
});

describe('an urgent toast', () => {
  test.each(['queue', 'ignore'])(
    'is shown at once under %s, and the newest makes way',
    (overflow) => {
      const app = setup({ overflow });
      fire(app, 'abc');
      fire(app, 'u', { urgent: true });
      expect(screenOf(app)).toBe('abu|c');
      app.toast.dismiss('u');
      expect(screenOf(app)).toBe('abc|');
    },
  );

  test('pushes out another urgent one only when there is nothing else', () => {
    const app = setup({ overflow: 'queue', max: 2 });
    fire(app, 'a');
    fire(app, 'uv', { urgent: true });
    expect(screenOf(app)).toBe('uv|a');
    fire(app, 'w', { urgent: true });
    expect(screenOf(app)).toBe('vw|au');
  });

  test.each([{ urgent: true }, { type: 'error' }])(
    'leaves the queue when %j makes it urgent',
    (patch) => {
      const app = setup({ overflow: 'queue', max: 1, defaults: { error: { urgent: true } } });
      fire(app, 'ab');
      app.toast.update('b', patch);
      expect(screenOf(app)).toBe('b|a');
    },
  );
});

describe('positions', () => {
  test('each have a stack of their own', () => {
    const app = setup({ max: 1 });
    for (const position of POSITIONS) app.toast('a', { position });
    expect(app.rows().map(({ position }) => position)).toEqual(POSITIONS);
  });

  test("follow the Toaster's, unless the toast has its own", () => {
    const app = setup();
    fire(app, 'a');
    fire(app, 'b', { position: 'center' });
    app.toaster.configure({ position: 'bottom' });
    expect(app.rows()).toMatchObject([{ position: 'bottom' }, { position: 'center' }]);
  });

  test.each([
    ['replace', 'b|a'],
    ['queue', 'a|b'],
    ['ignore', 'a|'],
  ])('treat a toast that moves in as a new one under %s', (overflow, screen) => {
    const app = setup({ max: 1, overflow });
    fire(app, 'b', { position: 'bottom' });
    fire(app, 'a', { action: undo });
    app.toast.update('b', { position: 'top' });
    expect(screenOf(app)).toBe(screen);
  });

  test('make room for a toast that moves in', () => {
    const app = setup({ max: 1 });
    fire(app, 'a');
    fire(app, 'b', { position: 'bottom' });
    app.toast.update('b', { position: 'top' });
    expect([screenOf(app), app.closed]).toEqual(['b|', ['a: overflow']]);
  });
});
