import { toast, Toaster } from 'react-native-melba';
import { gestureHandlerSwipe } from 'react-native-melba/gesture-handler';
import { describe, expect, test, vi } from 'vitest';
import {
  cardBox,
  expectToCloseIn,
  givenPhone,
  hasPeers,
  isBefore,
  phone,
  render,
  settle,
  SETTLE_TIME,
  show,
  swipe,
  tap,
  touch,
  wait,
} from '#phone';

const withDriver = () => ({ swipeDriver: gestureHandlerSwipe });

describe.runIf(hasPeers)('gestureHandlerSwipe', () => {
  test('the toast follows the finger on the UI thread, and an update does not break that', () => {
    show(() => toast('Saved', { id: 'a' }), withDriver());
    const rest = cardBox('Saved');
    const finger = touch('Saved');
    finger.move({ x: 16 });
    const { left } = cardBox('Saved');
    const ties = [...phone().animated.eventTies()];
    expect(ties.map(({ path }) => path)).toEqual([['translationX'], ['translationY']]);
    toast.update('a', { title: 'Saved', type: 'success' });
    finger.move({ x: 20, y: -10 });
    expect(cardBox('Saved').left).toBeCloseTo(left + 20);
    expect(cardBox('Saved').top).toBeCloseTo(rest.top - 10);
    const kept = phone()
      .animated.eventTies()
      .filter((tie) => ties.includes(tie));
    expect(phone().animated.eventTies()).toHaveLength(2);
    // On 0.76, an `Animated.View` ties its events afresh whenever it is given props.
    expect(kept).toHaveLength(isBefore('0.77') ? 0 : 2);
    finger.cancel();
  });

  test.each([
    [{ x: 80 }, 800, true],
    [{ y: -80 }, 800, true],
    [{ x: -36 }, 40, true],
    [{ x: 36 }, 800, false],
    [{ y: 200 }, 800, false],
  ])('a drag of %j in %i ms closes the toast: %s', (by, ms, closes) => {
    const onClose = vi.fn();
    show(() => toast('Saved', { onClose }), withDriver());
    swipe('Saved', by, ms);
    settle();
    expect(onClose.mock.calls).toEqual(closes ? [['swipe', expect.anything()]] : []);
  });

  test.each([
    ['a hold', 0, 'lift'],
    ['a cancelled drag', 100, 'cancel'],
  ])('%s pauses the time, and leaves the toast at rest', (_, x, end) => {
    show(() => toast('Saved', { id: 'a' }), withDriver());
    const rest = cardBox('Saved');
    const finger = touch('Saved');
    finger.move({ x });
    wait(60_000);
    finger[end]();
    wait(2000);
    expect(cardBox('Saved')).toEqual(rest);
    expectToCloseIn(2000 - SETTLE_TIME, 'a');
  });

  test.each([true, false])(
    'a tap presses an action, but a drag does not (its touch is cancelled: %s)',
    (cancelsTouchesForGestures) => {
      givenPhone({ device: { cancelsTouchesForGestures } });
      const onPress = vi.fn();
      show(() => toast('Saved', { action: { label: 'Undo', onPress } }), withDriver());
      swipe('Undo', { x: -30 }, 800);
      settle();
      expect(onPress).not.toHaveBeenCalled();
      tap('Undo');
      expect(onPress).toHaveBeenCalledTimes(1);
    },
  );

  test('cards and pills lie where they do with the usual swipe', () => {
    const boxes = [];
    for (const settings of [{}, withDriver()]) {
      show(() => [toast('Card'), toast('Pill', { variant: 'pill' })], settings);
      boxes.push([cardBox('Card'), cardBox('Pill')]);
      toast.dismiss();
      settle();
      render(null);
    }
    expect(boxes[1]).toEqual(boxes[0]);
  });

  test('the main entry never loads Gesture Handler', () => {
    const isLoaded = () =>
      phone().runtime.global.__rctDeviceEventEmitter.listenerCount('onGestureHandlerStateChange') >
      0;
    show(() => toast('Saved'));
    tap('Saved');
    expect(isLoaded()).toBe(false);
    render(<Toaster {...withDriver()} />);
    expect(isLoaded()).toBe(true);
  });
});
