import { StrictMode } from 'react';
import { AccessibilityInfo, Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  actionsOf,
  allViews,
  announcements,
  button,
  doubleTap,
  escape,
  expectToCloseIn,
  focusOn,
  givenPhone,
  hasText,
  isInSight,
  isIos,
  opacityOf,
  pending,
  perform,
  reachable,
  render,
  setAppState,
  setScreenReader,
  setTimeToAct,
  settle,
  SETTLE_TIME,
  show,
  spoken,
  wait,
} from '#phone';

const tagsOf = (views) => views.map(({ tag }) => tag);

describe('an announcement', () => {
  test('is made once for a toast, under StrictMode too, and no live region repeats it', () => {
    render(
      <StrictMode>
        <Toaster />
      </StrictMode>,
    );
    toast.success('Saved', 'All done');
    settle();
    toast('Next', { progress: 0.5 });
    expect(spoken()).toEqual(['Saved. All done', 'Next']);
    const live = allViews(
      ({ props }) =>
        !['off', 'none'].includes(props['aria-live'] ?? props.accessibilityLiveRegion ?? 'off'),
    );
    expect(live).toEqual([]);
  });

  test('is made once more when a promise settles', () => {
    const { promise: saving, resolve } = pending();
    show(() => toast.promise(saving, { loading: 'Saving', success: (name) => name }));
    resolve('Saved');
    settle();
    expect(spoken()).toEqual(['Saving', 'Saved']);
  });

  test('can be replaced or silenced, and skips steps of progress', () => {
    show(() => {
      toast('★', { announcement: 'Starred' });
      toast('Quiet', { announcement: false });
      toast.loading('10%', { id: 'a', progress: 0.1 });
    });
    toast.update('a', { title: '20%', progress: 0.2 });
    expect(spoken()).toEqual(['Starred', '10%']);
  });

  test('waits for a queued toast to be shown', () => {
    show(() => [toast('One'), toast('Two')], { max: 1, overflow: 'queue' });
    expect(spoken()).toEqual(['One']);
    wait(4000);
    expect(spoken()).toEqual(['One', 'Two']);
  });

  test.runIf(isIos)('waits its turn on iOS unless it is urgent', () => {
    show(() => [toast('Calm'), toast('Now', { urgent: true })]);
    expect(announcements()).toEqual([
      { text: 'Calm', queue: true },
      { text: 'Now', queue: false },
    ]);
  });
});

describe('a card', () => {
  test('is one element for its text, and one for each button', () => {
    const action = { label: 'Undo', accessibilityLabel: 'Undo the move' };
    show(() =>
      toast.info('Moved', {
        description: 'To the bin',
        action,
        closeButton: true,
        progress: 'timer',
      }),
    );
    expect(tagsOf(reachable())).toEqual(
      tagsOf([focusOn('To the bin'), button('Undo the move'), button('Close')]),
    );
    expect(focusOn('Moved')).toBe(focusOn('To the bin'));
  });

  test('tells real progress', () => {
    show(() => toast.loading('Uploading', { progress: 0.256 }));
    const bars = reachable().filter(({ props }) => props.role === 'progressbar');
    expect(bars.map(({ props }) => props.accessibilityValue)).toEqual([
      { min: 0, max: 100, now: 26 },
    ]);
  });

  test('closes on its dismiss action', () => {
    const onClose = vi.fn();
    show(() => toast('Saved', { onClose }));
    perform('Saved', 'Dismiss');
    settle();
    expect(onClose.mock.calls).toEqual([['close', expect.anything()]]);
  });

  test.runIf(isIos)('closes on the escape gesture, as does custom content', () => {
    show(() => [toast('Saved', { id: 'a' }), toast.custom(<Text>Mine</Text>, { id: 'b' })]);
    escape('Mine');
    expect([toast.isActive('a'), toast.isActive('b')]).toEqual([true, false]);
    escape('Saved');
    expect(toast.isActive('a')).toBe(false);
  });

  test('that is not dismissible has no dismiss action, and leaves escape to the app', () => {
    show(() => toast('Fixed', { dismissible: false }));
    expect(actionsOf('Fixed')).toEqual([]);
    expect(escape('Fixed')).toBe(false);
  });

  test('with onPress is a button, which only Android needs an action for', () => {
    const onPress = vi.fn();
    show(() => toast('Open it', { onPress, dismissible: false }));
    expect(focusOn('Open it')).toBe(button('Open it'));
    expect(actionsOf('Open it')).toEqual(isIos ? [] : ['activate']);
    doubleTap('Open it');
    expect(onPress).toHaveBeenCalledTimes(1);
  });

  test('takes every word from labels', () => {
    const labels = { error: 'Fehler', close: 'Schließen', dismiss: 'Weg', count: '{count}-mal' };
    show(() => [toast.error('', { duration: 0 }), toast.error('', { duration: 0 })], {
      labels,
    });
    expect(isInSight(button('Schließen'))).toBe(true);
    expect(hasText('2-mal')).toBe(true);
    expect(actionsOf('Fehler')).toEqual(['Weg']);
    expect(spoken()).toEqual(['Fehler']);
  });

  test.each(isIos ? ['Weg', 'activate'] : ['Weg'])(
    'closes on a dismiss action that is labelled %s',
    (dismiss) => {
      const [onPress, onClose] = [vi.fn(), vi.fn()];
      show(() => toast('Saved', { onClose, onPress }), { labels: { dismiss } });
      // Older versions of React Native give VoiceOver the name, and not the label.
      const name = isIos ? dismiss : 'dismiss';
      expect(focusOn('Saved').props.accessibilityActions).toContainEqual({ name, label: dismiss });
      perform('Saved', dismiss);
      settle();
      expect(onClose.mock.calls).toEqual([['close', expect.anything()]]);
      expect(onPress).not.toHaveBeenCalled();
    },
  );
});

describe('with a screen reader on', () => {
  test('a toast with an action stays until the reader is turned off', () => {
    givenPhone({ screenReader: true });
    show(() => [toast('Gone', { id: 'a', action: { label: 'Undo' } }), toast('B', { id: 'b' })]);
    expectToCloseIn(4000 - SETTLE_TIME, 'b');
    wait(60_000);
    setScreenReader(false);
    expectToCloseIn(8000, 'a');
  });

  test('a stack lies open, so that every card can be reached', () => {
    show(() => [toast('Old'), toast('New')]);
    setScreenReader(true);
    settle();
    expect(opacityOf('Old')).toBe(1);
  });

  test('the next Toaster learns that it was turned off while none was mounted', () => {
    givenPhone({ screenReader: true });
    render(<Toaster />);
    render(null);
    setScreenReader(false);
    show(() => toast('Gone', { id: 'a', action: { label: 'Undo' } }));
    expectToCloseIn(8000 - SETTLE_TIME, 'a');
  });
});

test.skipIf(isIos)('"time to take action" lengthens a toast, and is read again on return', () => {
  givenPhone({ timeToAct: 30_000 });
  show(() => toast('Saved', { id: 'a' }));
  expectToCloseIn(30_000 - SETTLE_TIME, 'a');
  setAppState('background');
  setTimeToAct(0);
  setAppState('active');
  toast('Saved', { id: 'a' });
  expectToCloseIn(4000, 'a');
});

test('a toast shows though the questions about settings are rejected', () => {
  const fail = () => Promise.reject(new Error('No module'));
  Object.assign(AccessibilityInfo, { isScreenReaderEnabled: fail, isReduceMotionEnabled: fail });
  show(() => toast('Saved'));
  expect(isInSight('Saved')).toBe(true);
});

test('with no toasts, nothing can be focused or hides the app', () => {
  show(() => toast('Saved'));
  wait(5000);
  const obstacles = allViews(
    ({ props }) =>
      props.accessible || props.accessibilityViewIsModal || props.accessibilityContainerViewIsModal,
  );
  expect(obstacles).toEqual([]);
});
