import { StrictMode, useState } from 'react';
import { Text } from 'react-native';
import { Toast, toast, Toaster, useToasts } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  countCards,
  expectToCloseIn,
  isInSight,
  render,
  settle,
  spoken,
  textOf,
  viewWithId,
  wait,
} from '#phone';

const app = (props) => <Toaster>{props && <Toast id="a" {...props} />}</Toaster>;

test('it is shown when open turns true, and closed when it turns false', () => {
  const onClose = vi.fn();
  render(app({ open: false, title: 'Offline', onClose }));
  expect(countCards()).toBe(0);
  render(app({ open: true, title: 'Offline', onClose }));
  settle();
  expect(isInSight('Offline')).toBe(true);
  render(app({ open: false, title: 'Offline', onClose }));
  expect(onClose.mock.calls).toEqual([['dismiss', expect.anything()]]);
});

test('it follows changed and removed props without restarting its time', () => {
  render(app({ open: true, title: 'One', description: 'More' }));
  wait(1000);
  render(app({ open: true, title: 'Two' }));
  expect(textOf(viewWithId('melba-toast'))).toBe('Two');
  expectToCloseIn(3000, 'a');
});

test('once it has closed, a render does not show it again, but reopening does', () => {
  render(app({ open: true, title: 'Saved' }));
  wait(5000);
  render(app({ open: true, title: 'Saved again' }));
  expect(countCards()).toBe(0);
  render(app({ open: false }));
  render(app({ open: true }));
  expect(countCards()).toBe(1);
});

test('it closes when it unmounts', () => {
  const onClose = vi.fn();
  render(app({ open: true, onClose }));
  render(app());
  expect(toast.isActive('a')).toBe(false);
  expect(onClose).toHaveBeenCalledTimes(1);
});

test('it calls the latest onClose', () => {
  const [first, latest] = [vi.fn(), vi.fn()];
  render(app({ open: true, onClose: first }));
  render(app({ open: true, onClose: latest }));
  toast.dismiss('a');
  expect([first.mock.calls.length, latest.mock.calls.length]).toEqual([0, 1]);
});

test('under StrictMode it is one toast, which stays open', () => {
  function Notice() {
    const [open, setOpen] = useState(true);
    return <Toast id="a" open={open} title="Offline" onClose={() => setOpen(false)} />;
  }
  render(
    <StrictMode>
      <Toaster />
      <Notice />
    </StrictMode>,
  );
  expect(countCards()).toBe(1);
  expect(spoken()).toEqual(['Offline']);
  expectToCloseIn(4000, 'a');
});

test('inline props beside useToasts do not render without end', () => {
  function Notice() {
    const { length } = useToasts();
    return <Toast open title={<Text>{length} open</Text>} action={{ label: 'OK', onPress() {} }} />;
  }
  render(
    <Toaster defaults={{ styles: { title: { color: 'teal' } } }}>
      <Notice />
    </Toaster>,
  );
  settle();
  expect(isInSight('1 open')).toBe(true);
});
