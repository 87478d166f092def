import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { StrictMode, useState } from 'react';
import { Text } from 'react-native';
import { Toast, toast, Toaster, useToasts, type ToastProps } from 'react-native-melba';
import { run, spoken, wait } from './support/phone';
import { countCards, expectToCloseIn } from './support/show';

const app = (props?: ToastProps) => <Toaster>{props && <Toast id="a" {...props} />}</Toaster>;

test('it is shown when open turns true, and closed when it turns false', async () => {
  const onClose = jest.fn();
  await render(app({ open: false, title: 'Offline', onClose }));
  expect(countCards()).toBe(0);
  await screen.rerender(app({ open: true, title: 'Offline', onClose }));
  expect(screen.getByText('Offline')).toBeVisible();
  await screen.rerender(app({ open: false, title: 'Offline', onClose }));
  expect(onClose.mock.calls).toEqual([['dismiss', expect.anything()]]);
});

test('it follows changed and removed props without restarting its time', async () => {
  await render(app({ open: true, title: 'One', description: 'More' }));
  await wait(1000);
  await screen.rerender(app({ open: true, title: 'Two' }));
  expect(screen.getByTestId('melba-toast')).toHaveTextContent('Two');
  await expectToCloseIn(3000, 'a');
});

test('once it has closed, a render does not show it again, but reopening does', async () => {
  await render(app({ open: true, title: 'Saved' }));
  await wait(5000);
  await screen.rerender(app({ open: true, title: 'Saved again' }));
  expect(countCards()).toBe(0);
  await screen.rerender(app({ open: false }));
  await screen.rerender(app({ open: true }));
  expect(countCards()).toBe(1);
});

test('it closes when it unmounts', async () => {
  const onClose = jest.fn();
  await render(app({ open: true, onClose }));
  await screen.rerender(app());
  expect(toast.isActive('a')).toBe(false);
  expect(onClose).toHaveBeenCalledTimes(1);
});

test('it calls the latest onClose', async () => {
  const [first, latest] = [jest.fn(), jest.fn()];
  await render(app({ open: true, onClose: first }));
  await screen.rerender(app({ open: true, onClose: latest }));
  await run(() => toast.dismiss('a'));
  expect([first.mock.calls.length, latest.mock.calls.length]).toEqual([0, 1]);
});

test('under StrictMode it is one toast, which stays open', async () => {
  function Notice() {
    const [open, setOpen] = useState(true);
    return <Toast id="a" open={open} title="Offline" onClose={() => setOpen(false)} />;
  }
  await render(
    <StrictMode>
      <Toaster />
      <Notice />
    </StrictMode>,
  );
  expect(countCards()).toBe(1);
  expect(spoken()).toEqual(['Offline']);
  await expectToCloseIn(4000, 'a');
});

test('inline props beside useToasts do not render without end', async () => {
  function Notice() {
    const { length } = useToasts();
    return <Toast open title={<Text>{length} open</Text>} action={{ label: 'OK', onPress() {} }} />;
  }
  await render(
    <Toaster defaults={{ styles: { title: { color: 'teal' } } }}>
      <Notice />
    </Toaster>,
  );
  expect(screen.getByText('1 open')).toBeVisible();
});
