import { describe, expect, test } from 'vitest';
import { setup, undo } from '../harness';

const id = 'a';
const pending = new Promise(() => {});

const PARTS = {
  action: (onPress) => ({ action: { ...undo, onPress } }),
  cancel: (onPress) => ({ cancel: { ...undo, onPress } }),
  press: (onPress) => ({ onPress }),
  longPress: (onLongPress) => ({ onLongPress }),
};

describe.each(Object.keys(PARTS))('a handler of %s', (part) => {
  function pressWith(handler) {
    const app = setup();
    app.toast.error('Failed', { id, ...PARTS[part](() => handler(app.toast)) });
    app.press(id, part);
    return app;
  }

  test.each([
    ['loading', (toast) => toast.loading('Next', { id })],
    ['loading, in an async function', async (toast) => void toast.loading('Next', { id })],
    ['the same type', (toast) => toast.error('Next', { id })],
    ['custom', (toast) => toast.custom('Mine', { id, title: 'Next' })],
    ['promise', (toast) => toast.promise(pending, { loading: 'Next' }, { id })],
    ['an update of its type', (toast) => toast.update(id, { type: 'info', title: 'Next' })],
    ['a call and its repeat', (toast) => [toast('Next', { id }), toast('Next', { id })]],
    ['a call and an update', (toast) => [toast('…', { id }), toast.update(id, { title: 'Next' })]],
  ])('keeps the toast that it replaced by %s', (_, replace) => {
    expect(pressWith(replace).shown()).toEqual(['Next']);
  });

  test.each([
    ['repeated', (toast) => toast.error('Failed', { dedupe: true })],
    ['repeated by id', (toast) => toast.error('Failed', { id, dedupe: true })],
    ['reworded', (toast) => toast.update(id, { title: 'Next', type: 'error' })],
    ['gave more time', (toast) => toast.update(id, { duration: 9000 })],
  ])('closes the toast that it only %s', (_, change) => {
    expect(pressWith(change).shown()).toEqual([]);
  });

  test('leaves a replacement that the next press closes', () => {
    const app = pressWith((toast) => toast('Next', { id, action: undo }));
    expect(app.shown()).toEqual(['Next']);
    app.press(id, 'action');
    expect(app.shown()).toEqual([]);
  });
});
