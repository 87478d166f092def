import { toast, ToastCard } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  actionsOf,
  perform,
  render,
  settle,
  show,
  swipe,
  takeLogs,
  tap,
  textOf,
  touch,
  viewWithId,
  wait,
} from '#phone';

function longPress(text) {
  const finger = touch(text);
  wait(600);
  finger.lift();
}

function showSaved(options, props) {
  const heard = [];
  const say = (word) => () => void heard.push(word);
  const handlers = {
    onPress: say('tap'),
    onLongPress: say('long'),
    onClose: (reason) => heard.push(reason),
  };
  show(() => toast('Saved', { id: 'a', ...handlers, ...options }), props);
  return heard;
}

test.each([{}, { variant: 'pill', onPress: undefined }])(
  'a long press runs its handler alone, and closes %o',
  (options) => {
    const heard = showSaved(options);
    longPress('Saved');
    expect(heard).toEqual(['long', 'press']);
  },
);

test('a handler that returns false keeps the toast, which a tap still presses', () => {
  const heard = showSaved({ onLongPress: () => false });
  longPress('Saved');
  expect(heard).toEqual([]);
  tap('Saved');
  expect(heard).toEqual(['tap', 'press']);
});

test('a slow drag, or a long press on a button, is not one', () => {
  const heard = showSaved({ action: { label: 'Undo' } });
  swipe('Saved', { x: 30 }, 900);
  settle();
  longPress('Undo');
  expect(heard).toEqual(['action']);
});

test('a screen reader has it as an action, with a label that can be changed', () => {
  const heard = showSaved({ onPress: undefined }, { labels: { longPress: 'Mehr' } });
  expect(actionsOf('Saved')).toEqual(['Mehr', 'Dismiss']);
  perform('Saved', 'Mehr');
  expect(heard).toEqual(['long', 'press']);
});

test('an inline card takes one too', () => {
  const onLongPress = vi.fn();
  render(<ToastCard title="Saved" onLongPress={onLongPress} />);
  longPress('Saved');
  expect(onLongPress).toHaveBeenCalledTimes(1);
});

test('the buttons take a testID', () => {
  const heard = showSaved({
    action: { label: 'Undo', testID: 'undo' },
    cancel: { label: 'Skip', testID: 'skip' },
  });
  expect(textOf(viewWithId('skip'))).toBe('Skip');
  tap(viewWithId('undo'));
  expect(heard).toEqual(['action']);
});

test('a button with a testID that is no string works without it', () => {
  const heard = showSaved({ action: { label: 'Undo', testID: 7 } });
  tap('Undo');
  expect(heard).toEqual(['action']);
  expect(takeLogs()).toEqual([expect.stringContaining('"testID"')]);
});
