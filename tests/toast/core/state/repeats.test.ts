import { expect, test, vi } from 'vitest';
import { element, expectToCloseIn, setup, undo } from '../harness';

test.each([0, 1000])(
  '20 identical errors, %d ms apart, are one toast with a count of 20',
  (gap) => {
    const app = setup();
    const ids = new Set();
    for (let i = 0; i < 20; i++) {
      app.wait(gap);
      ids.add(app.toast.error(new Error('No network')));
    }
    expect(ids.size).toBe(1);
    expect(app.rows()).toMatchObject([{ title: 'No network', count: 20 }]);
    expectToCloseIn(app, [...ids][0], 4000);
  },
);

const node = element('a');
const noop = () => {};

test.each([
  ['types', (toast) => [toast.success('a'), toast.error('a')]],
  ['titles', (toast) => [toast('a'), toast('b')]],
  ['descriptions', (toast) => [toast('a', 'one'), toast('a')]],
  ['positions', (toast) => [toast('a'), toast('a', { position: 'bottom' })]],
  ['ids', (toast) => [toast('a', { id: 1 }), toast('a', { id: 2 })]],
  ['custom content', (toast) => [toast.custom(element('a')), toast.custom(element('b'))]],
])('toasts with different %s stay apart', (_, fireTwo) => {
  const { toast, rows } = setup();
  fireTwo(toast);
  expect(rows()).toMatchObject([{ count: 1 }, { count: 1 }]);
});

test.each([
  ['loading toasts', (toast) => toast.loading('a', { dedupe: true })],
  ['custom toasts', (toast) => toast.custom(node, { dedupe: true })],
  ['toasts with a node for a title', (toast) => toast(node)],
  ['toasts with a node for a description', (toast) => toast('a', node)],
  ['toasts with dedupe off', (toast) => toast('a', { dedupe: false })],
])('identical %s never merge', (_, fireOne) => {
  const { toast } = setup();
  expect(fireOne(toast)).not.toBe(fireOne(toast));
});

test.each([{ action: undo }, { cancel: undo }, { onPress: noop }, { onClose: noop }])(
  'a toast with %o merges only when the call passes dedupe: true',
  (options) => {
    const { toast } = setup({ max: 9 });
    const first = toast('a', options);
    expect(toast('a', options)).not.toBe(first);
    expect(toast('a')).not.toBe(first);
    expect(toast('a', { ...options, dedupe: true })).toBe(first);
  },
);

test('two "Deleted" toasts each run their own Undo', () => {
  const app = setup();
  const undos = [vi.fn(), vi.fn()];
  const ids = undos.map((onPress) => app.toast('Deleted', { action: { ...undo, onPress } }));
  app.press(ids[1], 'action');
  expect(undos.map(({ mock }) => mock.calls.length)).toEqual([0, 1]);
  app.press(ids[0], 'action');
  expect(undos.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test("naming the Toaster's own position is still a repeat", () => {
  const { toast } = setup({ position: 'bottom' });
  expect(toast('a')).toBe(toast('a', { position: 'bottom' }));
});

test('the same id with the same text counts, and new text starts the count again', () => {
  const { toast, get } = setup();
  toast('a', { id: 'x' });
  toast('a', { id: 'x' });
  expect(get('x').count).toBe(2);
  toast('b', { id: 'x' });
  expect(get('x').count).toBe(1);
});

test('a repeat keeps the options that it does not give', () => {
  const { toast, get } = setup();
  toast('a', { accent: 'red', data: 1 });
  expect(get(toast('a', { data: 2 }))).toMatchObject({ accent: 'red', data: 2 });
});

test('a repeat merges into a waiting toast, but not into a leaving one', () => {
  const { toast, get, commit } = setup({ max: 1, overflow: 'queue' });
  const first = toast('a');
  toast('b');
  expect(get(toast('b'))).toMatchObject({ status: 'waiting', count: 2 });
  commit();
  toast.dismiss(first);
  expect(toast('a')).not.toBe(first);
});

test('the defaults can turn merging off', () => {
  const { toast } = setup({ defaults: { error: { dedupe: false } } });
  expect(toast.error('a')).not.toBe(toast.error('a'));
  expect(toast.info('a')).toBe(toast.info('a'));
});
