/**
 * Node's environment has no `react-native` condition for `exports`, and neither has jsdom's.
 * @jest-environment node
 */
import { act, render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';

test("a toast shows in another test environment than the preset's", async () => {
  await render(<Toaster />);
  await act(() => void toast('Saved'));

  expect(screen.getByText('Saved')).toBeOnTheScreen();
});
