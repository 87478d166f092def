import { act, render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';
import { resetToasts } from 'react-native-melba/testing';

afterEach(async () => {
  await act(async () => resetToasts());
  jest.useRealTimers();
});

test.each([
  ['modern', 'advanceTimersByTime'],
  ['modern', 'advanceTimersByTimeAsync'],
  ['legacy', 'advanceTimersByTime'],
] as const)('with %s fake timers and %s, each toast has its own time', async (kind, method) => {
  jest.useFakeTimers({ legacyFakeTimers: kind === 'legacy' });
  const advance = (ms: number) => act(async () => void (await jest[method](ms)));
  await render(<Toaster />);
  await act(async () => {
    toast('Short', { duration: 4000 });
    toast('Long', { id: 'long', duration: 20_000 });
  });

  await advance(5000);
  expect(screen.queryByText('Short')).toBeNull();
  expect(screen.getByText('Long')).toBeOnTheScreen();
  expect(toast.isActive('long')).toBe(true);
  await advance(16_000);
  expect(toast.isActive('long')).toBe(false);
});
