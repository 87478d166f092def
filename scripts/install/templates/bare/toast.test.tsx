import { act, fireEvent, render, screen } from '@testing-library/react-native';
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
