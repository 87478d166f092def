// A toast gets its whole time on screen.
import { Activity, lazy } from 'react';
import { Text } from 'react-native';
import { systemToast, Toast, toast, Toaster } from 'react-native-melba';
import { resetToasts } from 'react-native-melba/testing';
import { describe, expect, test, vi } from 'vitest';
import {
  block,
  countCards,
  expectToCloseIn,
  isBefore,
  isInSight,
  isIos,
  leaveWithBack,
  moveWallClock,
  pending,
  phone,
  render,
  returnToApp,
  settle,
  SETTLE_TIME,
  show,
  spoken,
  wait,
} from '#phone';

const MINUTE = 60_000;

test('work before the first render takes none of it', () => {
  render(<Toaster />);
  toast('Imported', { id: 'a' });
  block(3000);
  expectToCloseIn(4000, 'a');
});

test.each([
  ['a replacement', () => toast.success('Imported', { id: 'a' })],
  ['a repeat', () => toast('Importing')],
  ['a new type', () => toast.update('a', { type: 'success' })],
])('work before %s is drawn takes none of it', (_, restart) => {
  show(() => toast('Importing', { id: 'a' }));
  restart();
  block(3000);
  expectToCloseIn(4000, 'a');
});

test('a slow render takes none of it', () => {
  function Slow() {
    block(3000);
    return <Text>Slow</Text>;
  }
  render(<Toaster />);
  toast.custom(<Slow />, { id: 'a' });
  expectToCloseIn(4000, 'a');
});

test('a toast keeps its time when the wall clock moves forward and another arrives', () => {
  show(() => toast('Deleted', { id: 'a', action: { label: 'Undo' } }));
  moveWallClock(MINUTE);
  toast('Other');
  expectToCloseIn(8000 - SETTLE_TIME, 'a');
});

test.skipIf(isIos)("Android's own toast takes no notice of the wall clock", () => {
  systemToast('Copied');
  moveWallClock(MINUTE);
  systemToast('Copied');
  expect(phone().system.androidToasts).toHaveLength(1);
  moveWallClock(-2 * MINUTE);
  wait(2000);
  systemToast('Copied');
  expect(phone().system.androidToasts).toHaveLength(2);
});

describe('a toast whose content is suspended', () => {
  function fireSuspended(options) {
    const module = pending();
    const Late = lazy(() => module.promise);
    toast(<Late />, { id: 'late', announcement: 'Late', ...options });
    settle();
    return () => module.resolve({ default: () => 'Late' });
  }

  test('leaves the earlier one readable', () => {
    show(() => toast('Earlier', { duration: 0 }));
    const arrive = fireSuspended();
    expect(isInSight('Earlier')).toBe(true);
    arrive();
    settle();
    expect(isInSight('Late')).toBe(true);
  });

  test('is shown, announced and timed from when the content arrives', () => {
    const onShow = vi.fn();
    render(<Toaster />);
    const arrive = fireSuspended({ onShow });
    wait(10_000);
    expect([spoken(), onShow.mock.calls]).toEqual([[], []]);
    arrive();
    // React holds a Suspense boundary's content back for up to 300 ms.
    expectToCloseIn(4000, 'late', { late: 300 });
    expect([spoken(), onShow.mock.calls.length]).toEqual([['Late'], 1]);
  });

  test('gives its row up after a minute', () => {
    render(<Toaster max={1} overflow="queue" />);
    fireSuspended();
    toast('Next');
    wait(MINUTE);
    expect(isInSight('Next')).toBe(true);
  });
});

describe('with no Toaster', () => {
  test.skipIf(isIos)('a toast that was drawn is gone when the user returns the next day', () => {
    const onClose = vi.fn();
    show(() => [toast('Saved', { onClose }), toast('Offline', { duration: 0 })]);
    leaveWithBack();
    // Android runs no timer meanwhile.
    block(24 * 60 * MINUTE);
    returnToApp();
    expect(toast.getAll()).toMatchObject([{ title: 'Offline' }]);
    expect(onClose.mock.calls).toEqual([['timeout', expect.anything()]]);
  });

  test('it closes after a minute, while one that was never drawn waits', () => {
    show(() => toast('Drawn', { id: 'a' }));
    render(null);
    toast('Fresh', { id: 'b' });
    expectToCloseIn(MINUTE, 'a');
    render(<Toaster />);
    expectToCloseIn(4000, 'b');
  });
});

test.skipIf(isBefore('0.83'))('a <Toast> that has timed out stays closed in an <Activity>', () => {
  const app = (mode) => (
    <Toaster>
      <Activity mode={mode}>
        <Toast open title="Saved" />
      </Activity>
    </Toaster>
  );
  render(app('visible'));
  wait(5000);
  render(app('hidden'));
  render(app('visible'));
  expect(countCards()).toBe(0);
});

describe('toast.pause', () => {
  test('stops every toast, later ones too, until one resume', () => {
    show(() => toast('Early', { id: 'a' }));
    toast.pause();
    toast.pause();
    toast('Late', { id: 'b', position: 'bottom' });
    wait(10 * MINUTE);
    expect(isInSight('Late')).toBe(true);
    toast.resume();
    expectToCloseIn(4000 - SETTLE_TIME, 'a');
    expectToCloseIn(SETTLE_TIME, 'b');
  });

  test('lets a closed toast leave, and ends with resetToasts', () => {
    show(() => toast('Early'));
    toast.pause();
    toast.dismiss();
    settle();
    expect(countCards()).toBe(0);
    resetToasts();
    expectToCloseIn(4000, toast('Next'));
  });
});
