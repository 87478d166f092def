import { expect, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { ToastCard } from 'react-native-melba';

test("an app's test finds the class on its slot", async () => {
  await render(<ToastCard title="Saved" classNames={{ toast: 'bg-black', title: 'text-white' }} />);

  expect(screen.getByTestId('melba-toast')).toHaveProp('className', 'bg-black');
  expect(screen.getByText('Saved')).toHaveProp('className', 'text-white');
});
