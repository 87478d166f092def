import { act, render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';

test('a toast shows', async () => {
  await render(<Toaster />);
  await act(() => void toast.success('Saved', 'Your profile is up to date'));

  expect(screen.getByText('Saved')).toBeOnTheScreen();
  expect(screen.getByText('Your profile is up to date')).toBeOnTheScreen();
});
