import { expect, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { App } from './App';

test('Undo restores the photo', async () => {
  await render(<App />);
  await fireEvent.press(screen.getByText(/^delete$/i));
  await fireEvent.press(screen.getByText('Undo'));
  expect(screen.getByText('Restored')).toBeTruthy();
});
