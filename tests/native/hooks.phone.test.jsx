import { describe, expect, jest, test } from '@jest/globals';
import { render, renderHook, screen } from '@testing-library/react-native';
import { StrictMode, useEffect, type ReactNode } from 'react';
import { createToast, toast, Toaster, useToast, useToastHost, useToasts } from 'react-native-melba';
import { run, spoken, wait } from './support/phone';
import { countCards, expectToCloseIn } from './support/show';

const inToaster = (props: Parameters<typeof Toaster>[0]) => ({
  wrapper: ({ children }: { children: ReactNode }) => <Toaster {...props}>{children}</Toaster>,
});

describe('useToasts', () => {
  test('lists the open toasts, newest first', async () => {
    const { result } = await renderHook(useToasts, inToaster({ max: 1, overflow: 'queue' }));
    await run(() => {
      toast.error('Failed', { id: 'a', description: 'Offline' });
      toast.error('Failed', 'Offline');
      toast('Next', { id: 'b' });
    });
    expect(result.current).toEqual([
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
    await run(() => toast.dismiss('a'));
    expect(result.current).toMatchObject([{ id: 'b', status: 'shown' }]);
  });

  test('gives the same list after a change that it does not show', async () => {
    const { result } = await renderHook(useToasts, inToaster({}));
    await run(() => toast.loading('Uploading', { id: 'a', progress: 0.1 }));
    const before = result.current;
    await run(() => toast.update('a', { progress: 0.2 }));
    expect(result.current).toBe(before);
  });
});

describe('useToast and createToast', () => {
  test('give the shared toast, or that of the Toaster above', async () => {
    const own = createToast();
    expect((await renderHook(useToast)).result.current).toBe(toast);
    expect((await renderHook(useToast, inToaster({ toast: own }))).result.current).toBe(own);
  });

  test('keep two Toasters apart', async () => {
    const own = createToast();
    await render(
      <>
        <Toaster />
        <Toaster toast={own} />
      </>,
    );
    await run(() => [toast('Shared', { id: 'a' }), own('Mine', { id: 'a' })]);
    expect(countCards()).toBe(2);
    await run(() => own.dismissAll());
    expect([toast.isActive('a'), own.isActive('a')]).toEqual([true, false]);
  });

  test('let a Toaster change to other toasts', async () => {
    const own = createToast();
    own('Mine');
    toast('Shared');
    await render(<Toaster />);
    await screen.rerender(<Toaster toast={own} />);
    expect(screen.getByTestId('melba-toast')).toHaveTextContent('Mine');
  });
});

describe('useToastHost', () => {
  test('gives the toasts with their defaults, announces them, and runs their time', async () => {
    const { result } = await renderHook(() =>
      useToastHost({ defaults: { accent: 'teal', duration: 900 } }),
    );
    await run(() => toast('Saved', { id: 'a' }));
    expect(result.current).toMatchObject({ isActive: true, toasts: [{ id: 'a', accent: 'teal' }] });
    expect(spoken()).toEqual(['Saved']);
    await expectToCloseIn(900, 'a');
    expect(result.current.toasts).toMatchObject([{ isExiting: true, closeReason: 'timeout' }]);
    await wait(300);
    expect(result.current.toasts).toEqual([]);
  });

  test('holds, times, presses and closes a toast', async () => {
    const [onPress, onClose, onTime] = [jest.fn(), jest.fn(), jest.fn()];
    const { result } = await renderHook(() => useToastHost());
    await run(() => [toast('B', { onClose }), toast('A', { action: { label: 'Undo', onPress } })]);
    const { toasts, hold, watchTime, press, close } = result.current;
    const stop = watchTime(toasts[0]!, onTime);
    await wait(2000);
    await run(() => hold(toasts[0]!, true));
    stop();
    expect(onTime.mock.calls).toEqual([[{ share: 1, ms: 8000 }], [{ share: 0.75, ms: Infinity }]]);
    await run(() => [press(toasts[0]!, 'action'), press(toasts[0]!, 'action')]);
    await run(() => close(toasts[1]!, 'swipe'));
    expect(onPress).toHaveBeenCalledTimes(1);
    expect(onClose.mock.calls).toEqual([['swipe', expect.anything()]]);
  });

  test('gives way to a Toaster that mounts later', async () => {
    const { result } = await renderHook(() => useToastHost());
    await render(<Toaster />);
    await run(() => toast('Saved'));
    expect(result.current).toMatchObject({ isActive: false, toasts: [] });
    expect(countCards()).toBe(1);
  });
});

test('under StrictMode, the same call in an effect gives one toast', async () => {
  function Welcome() {
    useEffect(() => void toast('Welcome'), []);
    return null;
  }
  await render(
    <StrictMode>
      <Welcome />
      <Toaster />
    </StrictMode>,
  );
  expect(countCards()).toBe(1);
  expect(spoken()).toEqual(['Welcome']);
});
