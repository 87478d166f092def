// An app's mistake costs at most one toast.
import { useEffect, useLayoutEffect } from 'react';
import { Text } from 'react-native';
import { toast, ToastCard, Toaster, useToastHost, useToasts } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import { expectToCloseIn, hasText, isInSight, phoneError, render, settle, takeLogs } from '#phone';

function fail() {
  throw phoneError('Broken');
}

function start(host = <Toaster />) {
  render(
    <>
      <Text>App</Text>
      {host}
    </>,
  );
}

function expectToGoOn() {
  toast.dismiss();
  const id = toast('Later');
  expect([hasText('App'), hasText('Later')]).toEqual([true, true]);
  expectToCloseIn(4000, id);
}

test.each([1, 2])('a subscriber that fires %i toast(s) at each change is cut off', (count) => {
  start();
  let calls = 0;
  const stop = toast.subscribe(() => Array.from({ length: count }, () => toast(`${++calls}`)));
  toast('First');
  stop();
  expect(takeLogs()).toEqual([expect.stringContaining('loop')]);
  expectToGoOn();
});

test('an onClose that fires the next toast is cut off, and runs once for each that opened', () => {
  start(<Toaster max={1} />);
  const onClose = vi.fn(() => toast('Again', { onClose }));
  onClose();
  onClose();
  expect(takeLogs()).toEqual([expect.stringContaining('loop')]);
  expect(toast.getAll()).toHaveLength(1);
  onClose.mockImplementation(() => {});
  expectToGoOn();
});

test('an onShow that fires the next toast is cut off', () => {
  start();
  let count = 0;
  const onShow = vi.fn(() => toast(`${++count}`, { onShow }));
  onShow();
  expect(takeLogs().join()).toContain('Maximum update depth');
  onShow.mockImplementation(() => {});
  expectToGoOn();
});

test.each([
  ['an effect', () => useEffect],
  ['a layout effect', () => useLayoutEffect],
])('content that updates its toast from %s at every render is cut off', (_, getHook) => {
  const useSomeEffect = getHook();
  function Restless() {
    useSomeEffect(() => void toast.update('a', { title: <Restless /> }));
    return 'Restless';
  }
  start();
  toast(<Restless />, { id: 'a' });
  expect(takeLogs().join()).toContain('Maximum update depth');
  expectToGoOn();
  takeLogs();
});

test('children that hold a cycle, which React never draws, do no harm', () => {
  const Ignores = () => 'Fine';
  const children = [];
  children.push({ $$typeof: Symbol.for('react.transitional.element'), props: { children } });
  start();
  toast({ ...(<Ignores />), props: { children } });
  settle();
  expect([isInSight('Fine'), toast.getAll().length]).toEqual([true, 1]);
  expectToGoOn();
});

test('a renderHost that throws gives way to the usual stacks', () => {
  start(<Toaster renderHost={fail} />);
  toast('Saved');
  settle();
  expect(isInSight('Saved')).toBe(true);
  expectToGoOn();
  expect(takeLogs().join()).toContain('Broken');
});

test("content that throws in a headless host's card closes its toast", () => {
  const Cards = () => useToastHost().toasts.map((it) => <ToastCard key={it.rowId} {...it} />);
  const [Broken, onClose] = [fail, vi.fn()];
  start(<Cards />);
  toast(<Broken />, { onClose });
  expect(takeLogs().join()).toContain('Broken');
  expect(onClose.mock.calls).toEqual([['error', expect.anything()]]);
  expectToGoOn();
});

test("a title function that throws leaves the app's own list standing", () => {
  const List = () => useToasts().map(({ id, title }) => <Text key={id}>{title}</Text>);
  start(<List />);
  toast(fail);
  expect(takeLogs().join()).toContain('Broken');
  expect(hasText('App')).toBe(true);
});
