import { expect, test } from '@jest/globals';
import { act, render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';

test("an app's Jest tests, which lay nothing out, see every toast of a stack", async () => {
  await render(<Toaster />);
  await act(async () => void [toast('One'), toast('Two')]);
  expect(screen.getByText('One')).toBeVisible();
  expect(screen.getByText('Two')).toBeVisible();
});
