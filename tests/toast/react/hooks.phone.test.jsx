import { StrictMode, useEffect, useState } from 'react';
import { Text } from 'react-native';
import { createToast, toast, Toaster, useToast, useToastHost, useToasts } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  countCards,
  expectToCloseIn,
  render,
  renderHook,
  spoken,
  tap,
  textOf,
  texts,
  viewWithId,
  wait,
} from '#phone';

const inToaster = (props) => (children) => <Toaster {...props}>{children}</Toaster>;

describe('useToasts', () => {
  test('lists the open toasts, newest first', () => {
    const result = renderHook(useToasts, inToaster({ max: 1, overflow: 'queue' }));
    toast.error('Failed', { id: 'a', description: 'Offline' });
    toast.error('Failed', 'Offline');
    toast('Next', { id: 'b' });
    expect(result()).toEqual([
      { id: 'b', type: 'default', title: 'Next', count: 1, status: 'waiting' },
      {
        id: 'a',
        type: 'error',
        title: 'Failed',
        description: 'Offline',
        count: 2,
        status: 'shown',
      },
    ]);
    toast.dismiss('a');
    expect(result()).toMatchObject([{ id: 'b', status: 'shown' }]);
  });

  test('gives the same list after a change that it does not show', () => {
    const result = renderHook(useToasts, inToaster({}));
    toast.loading('Uploading', { id: 'a', progress: 0.1 });
    const before = result();
    toast.update('a', { progress: 0.2 });
    expect(result()).toBe(before);
  });
});

describe('useToast and createToast', () => {
  test('give the shared toast, or that of the Toaster above', () => {
    const own = createToast();
    const outside = renderHook(useToast);
    expect(outside()).toBe(toast);
    const inside = renderHook(useToast, inToaster({ toast: own }));
    expect(inside()).toBe(own);
  });

  test('keep two Toasters apart', () => {
    const own = createToast();
    render(
      <>
        <Toaster />
        <Toaster toast={own} />
      </>,
    );
    toast('Shared', { id: 'a' });
    own('Mine', { id: 'a' });
    expect(countCards()).toBe(2);
    own.dismissAll();
    expect([toast.isActive('a'), own.isActive('a')]).toEqual([true, false]);
  });

  test('let a Toaster change to other toasts', () => {
    const own = createToast();
    own('Mine');
    toast('Shared');
    render(<Toaster />);
    render(<Toaster toast={own} />);
    expect(textOf(viewWithId('melba-toast'))).toBe('Mine');
    own.dismissAll();
  });
});

describe('useToastHost', () => {
  test('gives the toasts with their defaults, announces them, and runs their time', () => {
    const result = renderHook(() => useToastHost({ defaults: { accent: 'teal', duration: 900 } }));
    toast('Saved', { id: 'a' });
    expect(result()).toMatchObject({ isActive: true, toasts: [{ id: 'a', accent: 'teal' }] });
    expect(spoken()).toEqual(['Saved']);
    expectToCloseIn(900, 'a');
    expect(result().toasts).toMatchObject([{ isExiting: true, closeReason: 'timeout' }]);
    wait(300);
    expect(result().toasts).toEqual([]);
  });

  test('holds, times, presses and closes a toast', () => {
    const [onPress, onClose, onTime] = [vi.fn(), vi.fn(), vi.fn()];
    const result = renderHook(() => useToastHost());
    toast('B', { onClose });
    toast('A', { action: { label: 'Undo', onPress } });
    const { toasts, hold, watchTime, press, close } = result();
    const stop = watchTime(toasts[0], onTime);
    wait(2000);
    hold(toasts[0], true);
    stop();
    expect(onTime.mock.calls).toEqual([[{ share: 1, ms: 8000 }], [{ share: 0.75, ms: Infinity }]]);
    press(toasts[0], 'action');
    press(toasts[0], 'action');
    close(toasts[1], 'swipe');
    expect(onPress).toHaveBeenCalledTimes(1);
    expect(onClose.mock.calls).toEqual([['swipe', expect.anything()]]);
  });

  test('gives way to a Toaster that mounts later', () => {
    function LateToaster() {
      const [isMounted, setMounted] = useState(false);
      return isMounted ? <Toaster /> : <Text onPress={() => setMounted(true)}>Mount</Text>;
    }
    const result = renderHook(
      () => useToastHost(),
      (host) => (
        <>
          {host}
          <LateToaster />
        </>
      ),
    );
    expect(result().isActive).toBe(true);
    tap('Mount');
    toast('Saved');
    expect(result()).toMatchObject({ isActive: false, toasts: [] });
    expect(countCards()).toBe(1);
  });
});

test('under StrictMode, the same call in an effect gives one toast', () => {
  function Welcome() {
    useEffect(() => void toast('Welcome'), []);
    return null;
  }
  render(
    <StrictMode>
      <Welcome />
      <Toaster />
    </StrictMode>,
  );
  expect(countCards()).toBe(1);
  expect(spoken()).toEqual(['Welcome']);
});

test('a headless host with inline defaults comes to rest, and follows a change to them', () => {
  const onRender = vi.fn();
  function Host({ color }) {
    const { toasts } = useToastHost({
      defaults: { icon: () => color, styles: { toast: { color } } },
    });
    onRender();
    return toasts.map(({ id, icon, styles }) => (
      <Text key={id}>{`${icon()} ${styles.toast.color}`}</Text>
    ));
  }
  render(<Host color="red" />);
  toast('Saved');
  expect(texts()).toEqual(['red red']);
  for (const color of ['blue', 'green']) {
    onRender.mockClear();
    render(<Host color={color} />);
    expect(texts()).toEqual([`${color} ${color}`]);
    expect(onRender).toHaveBeenCalledTimes(1);
  }
});

test('each change to the inline defaults of a Toaster reaches the toast that is showing', () => {
  toast('Saved');
  for (const icon of ['A', 'B', 'C']) {
    render(<Toaster defaults={{ icon: () => icon }} />);
    expect(texts()).toEqual([icon, 'Saved']);
  }
});
