import { Pressable, Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  animations,
  boxOf,
  cardBox,
  centreOf,
  countCards,
  expectToCloseIn,
  opacityOf,
  render,
  settle,
  SETTLE_TIME,
  show,
  swipe,
  tap,
  touch,
  wait,
} from '#phone';

const REST = 4000 - SETTLE_TIME;

describe('the app', () => {
  function showOverApp(fire) {
    const onPress = vi.fn();
    render(
      <Toaster>
        <Pressable style={{ flex: 1 }} onPress={onPress} />
      </Toaster>,
    );
    fire();
    settle();
    return onPress;
  }

  test('gets a tap beside a toast, but not one on it', () => {
    const onPress = showOverApp(() => toast('Saved'));
    tap('Saved');
    expect(onPress).not.toHaveBeenCalled();
    tap({ x: 200, y: cardBox('Saved').bottom + 2 });
    tap({ x: 2, y: centreOf(cardBox('Saved')).y });
    expect(onPress).toHaveBeenCalledTimes(2);
  });

  test('gets a tap where a toast is leaving, and where one has just been', () => {
    const onPress = showOverApp(() => toast('Saved'));
    const place = centreOf(cardBox('Saved'));
    toast.dismiss();
    expect(countCards()).toBe(1);
    tap(place);
    settle();
    expect(countCards()).toBe(0);
    tap(place);
    expect(onPress).toHaveBeenCalledTimes(2);
  });

  test('gets a tap through a plain pill, beside a pill with a button, and beside custom content', () => {
    const onPress = showOverApp(() => {
      toast('Plain', { variant: 'pill' });
      toast('Gone', { variant: 'pill', position: 'bottom', action: { label: 'Undo' } });
      toast.custom(<Text style={{ width: 60 }}>Mine</Text>, { position: 'center' });
    });
    tap('Plain');
    tap({ x: 20, y: centreOf(cardBox('Gone')).y });
    tap({ x: 200, y: centreOf(boxOf('Mine')).y });
    tap('Gone');
    tap('Mine');
    expect(onPress).toHaveBeenCalledTimes(3);
  });
});

describe('a hold', () => {
  test('keeps a toast past its time, which then closes after the rest', () => {
    show(() => toast('Saved', { id: 'a' }));
    const finger = touch('Saved');
    wait(60_000);
    finger.lift();
    expectToCloseIn(REST, 'a');
  });

  test('ends with a tap, so that the toast still closes by itself', () => {
    show(() => toast('Saved', { id: 'a' }));
    tap('Saved');
    expectToCloseIn(REST, 'a');
  });

  test('ends when an action is pressed, so that the next toast closes by itself', () => {
    show(() => toast('Gone', { action: { label: 'Undo' } }));
    tap('Undo');
    toast('Next', { id: 'a' });
    expectToCloseIn(4000, 'a');
  });

  test('ends when the held toast is dismissed', () => {
    show(() => [toast('Old', { id: 'a' }), toast('Held', { id: 'b' })]);
    touch('Held');
    toast.dismiss('b');
    expectToCloseIn(REST, 'a');
  });

  test('lasts through the tap of a second finger', () => {
    show(() => toast('Saved', { id: 'a' }));
    const finger = touch('Saved');
    tap(centreOf(cardBox('Saved')));
    wait(60_000);
    finger.lift();
    expectToCloseIn(REST, 'a');
  });
});

describe('a press', () => {
  test.each(['at rest', 'entering'])('with 3 pt of movement runs an action that is %s', (when) => {
    const [onPress, onClose] = [vi.fn(), vi.fn()];
    render(<Toaster position="center" />);
    toast('Gone', { action: { label: 'Undo', onPress }, onClose });
    wait(when === 'at rest' ? SETTLE_TIME : 50);
    swipe('Undo', { x: 3 }, 40);
    expect(onPress).toHaveBeenCalledTimes(1);
    expect(onClose).toHaveBeenLastCalledWith('action', expect.anything());
  });

  test('that is repeated runs the action once', () => {
    const onPress = vi.fn();
    show(() => toast('Gone', { action: { label: 'Undo', onPress } }));
    tap('Undo');
    tap('Undo');
    expect(onPress).toHaveBeenCalledTimes(1);
  });

  test('on the card runs onPress, which can keep the toast open', () => {
    const onPress = vi.fn().mockReturnValueOnce(false);
    show(() => toast('Open it', { id: 'a', onPress }));
    tap('Open it');
    expect(toast.isActive('a')).toBe(true);
    tap('Open it');
    expect(toast.isActive('a')).toBe(false);
  });

  test('on a stack opens it, and a second one folds it', () => {
    show(() => [toast('Old', { id: 'a' }), toast('New')]);
    tap('New');
    wait(9000);
    expect(opacityOf('Old')).toBe(1);
    tap('New');
    expectToCloseIn(REST, 'a');
  });
});

describe('a swipe', () => {
  test.each([
    ['top', { y: -60 }, true],
    ['top', { x: 60 }, true],
    ['top', { x: -60 }, true],
    ['top', { y: 200 }, false],
    ['top', { x: 30 }, false],
    ['bottom', { y: 60 }, true],
    ['bottom', { y: -200 }, false],
  ])('at the %s by %j closes the toast: %s', (position, by, closes) => {
    const onClose = vi.fn();
    show(() => toast('Saved', { position, onClose }));
    swipe('Saved', by);
    expect(onClose.mock.calls).toEqual(closes ? [['swipe', expect.anything()]] : []);
  });

  test('that is a short flick closes the toast', () => {
    show(() => toast('Saved', { id: 'a' }));
    swipe('Saved', { x: 30 }, 24);
    expect(toast.isActive('a')).toBe(false);
  });

  test('moves the toast with the finger, and with that finger alone', () => {
    show(() => toast('Saved'));
    const { left, top } = cardBox('Saved');
    const finger = touch('Saved');
    finger.move({ x: 32 });
    const other = touch(centreOf(cardBox('Saved')));
    other.move({ x: 100 });
    expect(cardBox('Saved')).toMatchObject({ left: expect.closeTo(left + 32), top });
  });

  test('that starts on an action does not press it', () => {
    const onPress = vi.fn();
    show(() => toast('Gone', { id: 'a', action: { label: 'Undo', onPress } }));
    swipe('Undo', { x: -30 });
    expect(onPress).not.toHaveBeenCalled();
    expect(toast.isActive('a')).toBe(true);
  });

  test('that the system cancels springs back, and the time resumes', () => {
    show(() => toast('Saved', { id: 'a' }));
    const before = cardBox('Saved');
    const finger = touch('Saved');
    finger.move({ x: 120 });
    const dragged = cardBox('Saved');
    finger.cancel();
    expect(animations()).toContainEqual(expect.objectContaining({ type: 'spring', toValue: 0 }));
    wait(50);
    expect(cardBox('Saved').left).toBeGreaterThan(before.left);
    expect(cardBox('Saved').left).toBeLessThan(dragged.left);
    wait(1950);
    expect(cardBox('Saved')).toEqual(before);
    expectToCloseIn(REST - 2000, 'a');
  });

  test('leaves a toast that is not dismissible, and a direction that is not allowed', () => {
    show(() => [toast('Fixed', { dismissible: false }), toast('Free', { position: 'bottom' })], {
      swipe: ['left'],
    });
    swipe('Fixed', { x: -200 });
    swipe('Free', { x: 200 });
    settle();
    expect(countCards()).toBe(2);
  });
});
