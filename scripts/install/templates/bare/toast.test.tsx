import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { toast } from 'react-native-melba';
import { App } from './App';

jest.useFakeTimers();

test('a toast shows and leaves, with nothing in the console', async () => {
  const error = jest.spyOn(console, 'error');
  const warn = jest.spyOn(console, 'warn');
  await render(<App />);

  await fireEvent.press(screen.getByText('Save'));
  expect(screen.getByText('Saved')).toBeOnTheScreen();

  await act(() => jest.advanceTimersByTimeAsync(10_000));
  expect(screen.queryByText('Saved', { includeHiddenElements: true })).toBeNull();
  expect([...error.mock.calls, ...warn.mock.calls]).toEqual([]);
});

test('fake timers give each toast its own time', async () => {
  await render(<App />);
  await act(async () => {
    toast('Short', { duration: 4000 });
    toast('Long', { id: 'long', duration: 20_000 });
  });

  await act(() => jest.advanceTimersByTimeAsync(5000));
  expect(screen.queryByText('Short')).toBeNull();
  expect(toast.isActive('long')).toBe(true);
  await act(() => jest.advanceTimersByTimeAsync(16_000));
  expect(toast.isActive('long')).toBe(false);
});
