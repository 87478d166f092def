import { describe, expect, jest, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { StrictMode } from 'react';
import { AccessibilityInfo, Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { cardOf, lineageOf, opacityOf, settle, SETTLE_TIME } from './support/layout';
import { isIos, phone, run, setAppState, setScreenReader, spoken, wait } from './support/phone';
import { expectToCloseIn, show } from './support/show';

const info = jest.mocked(AccessibilityInfo);
const [onIos, onAndroid] = isIos ? [test, () => {}] : [() => {}, test];

/** The element that a screen reader lands on for this text. */
const focus = (text: string) =>
  lineageOf(screen.getByText(text)).find(({ props }) => props.accessible)!;

const perform = (text: string, actionName: string) =>
  fireEvent(focus(text), 'accessibilityAction', { nativeEvent: { actionName } });

/** iOS offers the gesture to each view above the focus in turn. */
function escape(text: string) {
  const taker = lineageOf(screen.getByText(text)).find(({ props }) => props.onAccessibilityEscape);
  return fireEvent(taker!, 'accessibilityEscape');
}

describe('an announcement', () => {
  test('is made once for a toast, under StrictMode too, and no live region repeats it', async () => {
    await render(
      <StrictMode>
        <Toaster />
      </StrictMode>,
    );
    await run(() => toast.success('Saved', 'All done'));
    await settle();
    await run(() => toast('Next', { progress: 0.5 }));
    expect(spoken()).toEqual(['Saved. All done', 'Next']);
    const live = screen.container.queryAll(
      ({ props }) =>
        !['off', 'none'].includes(props['aria-live'] ?? props.accessibilityLiveRegion ?? 'off'),
    );
    expect(live).toEqual([]);
  });

  test('is made once more when a promise settles', async () => {
    let resolve = (_: string) => {};
    const saving = new Promise<string>((done) => (resolve = done));
    await show(() => toast.promise(saving, { loading: 'Saving', success: (name) => name }));
    await run(() => resolve('Saved'));
    await settle();
    expect(spoken()).toEqual(['Saving', 'Saved']);
  });

  test('can be replaced or silenced, and skips steps of progress', async () => {
    await show(() => {
      toast('★', { announcement: 'Starred' });
      toast('Quiet', { announcement: false });
      toast.loading('10%', { id: 'a', progress: 0.1 });
    });
    await run(() => toast.update('a', { title: '20%', progress: 0.2 }));
    expect(spoken()).toEqual(['Starred', '10%']);
  });

  test('waits for a queued toast to be shown', async () => {
    await show(() => [toast('One'), toast('Two')], { max: 1, overflow: 'queue' });
    expect(spoken()).toEqual(['One']);
    await wait(4000);
    expect(spoken()).toEqual(['One', 'Two']);
  });

  onIos('waits its turn on iOS unless it is urgent', async () => {
    await show(() => [toast('Calm'), toast('Now', { urgent: true })]);
    expect(info.announceForAccessibilityWithOptions.mock.calls).toEqual([
      ['Calm', { queue: true }],
      ['Now', { queue: false }],
    ]);
  });

  onIos('works with the Jest mock of React Native 0.76, which takes no options', async () => {
    const { announceForAccessibilityWithOptions } = info;
    Object.assign(info, { announceForAccessibilityWithOptions: undefined });
    await show(() => toast('Saved')).finally(() =>
      Object.assign(info, { announceForAccessibilityWithOptions }),
    );
    expect(spoken()).toEqual(['Saved']);
  });
});

describe('a card', () => {
  test('is one element for its text, and one for each button', async () => {
    const action = { label: 'Undo', accessibilityLabel: 'Undo the move' };
    await show(() =>
      toast.info('Moved', {
        description: 'To the bin',
        action,
        closeButton: true,
        progress: 'timer',
      }),
    );
    const elements = screen.container.queryAll(({ props }) => props.accessible);
    expect(elements).toEqual([
      focus('To the bin'),
      screen.getByRole('button', { name: 'Undo the move' }),
      screen.getByRole('button', { name: 'Close' }),
    ]);
    expect(focus('Moved')).toBe(focus('To the bin'));
  });

  test('tells real progress', async () => {
    await show(() => toast.loading('Uploading', { progress: 0.256 }));
    expect(screen.getByRole('progressbar')).toHaveAccessibilityValue({ min: 0, max: 100, now: 26 });
  });

  test('closes on its dismiss action', async () => {
    const onClose = jest.fn();
    await show(() => toast('Saved', { onClose }));
    await perform('Saved', 'dismiss');
    expect(onClose.mock.calls).toEqual([['close', expect.anything()]]);
  });

  onIos('closes on the escape gesture, as does custom content', async () => {
    await show(() => [toast('Saved', { id: 'a' }), toast.custom(<Text>Mine</Text>, { id: 'b' })]);
    await escape('Mine');
    expect([toast.isActive('a'), toast.isActive('b')]).toEqual([true, false]);
    await escape('Saved');
    expect(toast.isActive('a')).toBe(false);
  });

  test('that is not dismissible has no dismiss action, and leaves escape to the app', async () => {
    await show(() => toast('Fixed', { dismissible: false }));
    expect(focus('Fixed').props.accessibilityActions).toEqual([]);
    expect(lineageOf(cardOf('Fixed')).some(({ props }) => props.onAccessibilityEscape)).toBe(false);
  });

  test('with onPress is a button, which only Android needs an action for', async () => {
    const onPress = jest.fn();
    await show(() => toast('Open it', { onPress, dismissible: false }));
    const button = screen.getByRole('button', { name: 'Open it' });
    expect(button.props.accessibilityActions).toEqual(isIos ? [] : [{ name: 'activate' }]);
    await (isIos ? fireEvent.press(button) : perform('Open it', 'activate'));
    expect(onPress).toHaveBeenCalledTimes(1);
  });

  test('takes every word from labels', async () => {
    const labels = { error: 'Fehler', close: 'Schließen', dismiss: 'Weg', count: '{count}-mal' };
    await show(() => [toast.error('', { duration: 0 }), toast.error('', { duration: 0 })], {
      labels,
    });
    expect(screen.getByRole('button', { name: 'Schließen' })).toBeOnTheScreen();
    expect(screen.getByText('2-mal')).toBeOnTheScreen();
    expect(focus('Fehler').props.accessibilityActions).toEqual([{ name: 'dismiss', label: 'Weg' }]);
    expect(spoken()).toEqual(['Fehler']);
  });
});

describe('with a screen reader on', () => {
  test('a toast with an action stays until the reader is turned off', async () => {
    phone.screenReader = true;
    await show(() => [
      toast('Gone', { id: 'a', action: { label: 'Undo' } }),
      toast('B', { id: 'b' }),
    ]);
    await expectToCloseIn(4000 - SETTLE_TIME, 'b');
    await wait(60_000);
    await setScreenReader(false);
    await expectToCloseIn(8000, 'a');
  });

  test('a stack lies open, so that every card can be reached', async () => {
    await show(() => [toast('Old'), toast('New')]);
    await setScreenReader(true);
    await settle();
    expect(opacityOf(screen.getByText('Old'))).toBe(1);
  });

  test('the next Toaster learns that it was turned off while none was mounted', async () => {
    phone.screenReader = true;
    await render(<Toaster />);
    await screen.unmount();
    await setScreenReader(false);
    await show(() => toast('Gone', { id: 'a', action: { label: 'Undo' } }));
    await expectToCloseIn(8000 - SETTLE_TIME, 'a');
  });
});

onAndroid('"time to take action" lengthens a toast, and is read again on return', async () => {
  phone.timeToAct = 30_000;
  await show(() => toast('Saved', { id: 'a' }));
  await expectToCloseIn(30_000 - SETTLE_TIME, 'a');
  phone.timeToAct = 0;
  await setAppState('active');
  await run(() => toast('Saved', { id: 'a' }));
  await expectToCloseIn(4000, 'a');
});

test('a toast shows though the questions about settings are rejected', async () => {
  info.isScreenReaderEnabled.mockRejectedValue(new Error('No module'));
  info.isReduceMotionEnabled.mockRejectedValue(new Error('No module'));
  await show(() => toast('Saved'));
  expect(screen.getByText('Saved')).toBeVisible();
});

test('with no toasts, nothing can be focused or hides the app', async () => {
  await show(() => toast('Saved'));
  await wait(5000);
  const obstacles = screen.container.queryAll(
    ({ props }) =>
      props.accessible || props.accessibilityViewIsModal || props.accessibilityContainerViewIsModal,
  );
  expect(obstacles).toEqual([]);
});
