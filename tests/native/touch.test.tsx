import { describe, expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { Pressable, Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { driver } from './support/driver';
import { centreOf, swipe, tap, touch } from './support/finger';
import { cardBox, opacityOf, settle, SETTLE_TIME, textBox } from './support/layout';
import { run, wait } from './support/phone';
import { countCards, expectToCloseIn, show } from './support/show';

const REST = 4000 - SETTLE_TIME;

describe('the app', () => {
  async function showOverApp(fire: () => unknown) {
    const onPress = jest.fn();
    await render(
      <Toaster>
        <Pressable style={{ flex: 1 }} onPress={onPress} />
      </Toaster>,
    );
    await run(fire);
    await settle();
    return onPress;
  }

  test('gets a tap beside a toast, but not one on it', async () => {
    const onPress = await showOverApp(() => toast('Saved'));
    await tap('Saved');
    expect(onPress).not.toHaveBeenCalled();
    await tap({ x: 200, y: cardBox('Saved').bottom + 2 });
    await tap({ x: 2, y: centreOf(cardBox('Saved')).y });
    expect(onPress).toHaveBeenCalledTimes(2);
  });

  test('gets a tap where a toast is leaving, and where one has just been', async () => {
    const onPress = await showOverApp(() => toast('Saved'));
    const place = centreOf(cardBox('Saved'));
    await run(() => toast.dismiss());
    expect(countCards()).toBe(1);
    await tap(place);
    await settle();
    expect(countCards()).toBe(0);
    await tap(place);
    expect(onPress).toHaveBeenCalledTimes(2);
  });

  test('gets a tap through a plain pill, beside a pill with a button, and beside custom content', async () => {
    const onPress = await showOverApp(() => {
      toast('Plain', { variant: 'pill' });
      toast('Gone', { variant: 'pill', position: 'bottom', action: { label: 'Undo' } });
      toast.custom(<Text style={{ width: 60 }}>Mine</Text>, { position: 'center' });
    });
    await tap('Plain');
    await tap({ x: 20, y: centreOf(cardBox('Gone')).y });
    await tap({ x: 200, y: centreOf(textBox('Mine')).y });
    await tap('Gone');
    await tap('Mine');
    expect(onPress).toHaveBeenCalledTimes(3);
  });
});

describe('a hold', () => {
  test('keeps a toast past its time, which then closes after the rest', async () => {
    await show(() => toast('Saved', { id: 'a' }));
    const finger = await touch('Saved');
    await wait(60_000);
    await finger.lift();
    await expectToCloseIn(REST, 'a');
  });

  test('ends with a tap, so that the toast still closes by itself', async () => {
    await show(() => toast('Saved', { id: 'a' }));
    await tap('Saved');
    await expectToCloseIn(REST, 'a');
  });

  test('ends when an action is pressed, so that the next toast closes by itself', async () => {
    await show(() => toast('Gone', { action: { label: 'Undo' } }));
    await tap('Undo');
    await run(() => toast('Next', { id: 'a' }));
    await expectToCloseIn(4000, 'a');
  });

  test('ends when the held toast is dismissed', async () => {
    await show(() => [toast('Old', { id: 'a' }), toast('Held', { id: 'b' })]);
    await touch('Held');
    await run(() => toast.dismiss('b'));
    await expectToCloseIn(REST, 'a');
  });

  test('ends though an update has removed the text under the finger', async () => {
    await show(() => toast.loading('Saving', { id: 'a', description: 'One moment' }));
    const finger = await touch('One moment');
    await run(() => toast.success('Saved', { id: 'a' }));
    await finger.lift();
    await expectToCloseIn(4000, 'a');
  });

  test('lasts through the tap of a second finger', async () => {
    await show(() => toast('Saved', { id: 'a' }));
    const finger = await touch('Saved');
    await tap(centreOf(cardBox('Saved')));
    await wait(60_000);
    await finger.lift();
    await expectToCloseIn(REST, 'a');
  });
});

describe('a press', () => {
  test.each(['at rest', 'entering'])(
    'with 3 pt of movement runs an action that is %s',
    async (when) => {
      const [onPress, onClose] = [jest.fn(), jest.fn()];
      await render(<Toaster position="center" />);
      await run(() => toast('Gone', { action: { label: 'Undo', onPress }, onClose }));
      if (when === 'at rest') await settle();
      await swipe('Undo', { x: 3 }, 40);
      expect(onPress).toHaveBeenCalledTimes(1);
      expect(onClose).toHaveBeenLastCalledWith('action', expect.anything());
    },
  );

  test('that is repeated runs the action once', async () => {
    const onPress = jest.fn();
    await show(() => toast('Gone', { action: { label: 'Undo', onPress } }));
    await tap('Undo');
    await tap('Undo');
    expect(onPress).toHaveBeenCalledTimes(1);
  });

  test('on the card runs onPress, which can keep the toast open', async () => {
    const onPress = jest.fn().mockReturnValueOnce(false);
    await show(() => toast('Open it', { id: 'a', onPress }));
    await tap('Open it');
    expect(toast.isActive('a')).toBe(true);
    await tap('Open it');
    expect(toast.isActive('a')).toBe(false);
  });

  test('on a stack opens it, and a second one folds it', async () => {
    await show(() => [toast('Old', { id: 'a' }), toast('New')]);
    await tap('New');
    await wait(9000);
    expect(opacityOf(screen.getByText('Old'))).toBe(1);
    await tap('New');
    await expectToCloseIn(REST, 'a');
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
  ] as const)('at the %s by %j closes the toast: %s', async (position, by, closes) => {
    const onClose = jest.fn();
    await show(() => toast('Saved', { position, onClose }));
    await swipe('Saved', by);
    expect(onClose.mock.calls).toEqual(closes ? [['swipe', expect.anything()]] : []);
  });

  test('that is a short flick closes the toast', async () => {
    await show(() => toast('Saved', { id: 'a' }));
    await swipe('Saved', { x: 30 }, 24);
    expect(toast.isActive('a')).toBe(false);
  });

  test('moves the toast with the finger, and with that finger alone', async () => {
    await show(() => toast('Saved'));
    const finger = await touch('Saved');
    await finger.move({ x: 32 });
    const other = await touch(centreOf(cardBox('Saved')));
    await other.move({ x: 100 });
    expect(driver.set.slice(-2)).toEqual([32, 0]);
  });

  test('that starts on an action does not press it', async () => {
    const onPress = jest.fn();
    await show(() => toast('Gone', { id: 'a', action: { label: 'Undo', onPress } }));
    await swipe('Undo', { x: -30 });
    expect(onPress).not.toHaveBeenCalled();
    expect(toast.isActive('a')).toBe(true);
  });

  test('that the system cancels springs back, and the time resumes', async () => {
    await show(() => toast('Saved', { id: 'a' }));
    const before = cardBox('Saved');
    const finger = await touch('Saved');
    await finger.move({ x: 120 });
    await finger.cancel();
    expect([...driver.running.values()]).toContainEqual(
      expect.objectContaining({ type: 'spring', toValue: 0 }),
    );
    await wait(1000);
    expect(cardBox('Saved')).toEqual(before);
    await expectToCloseIn(REST - 1000, 'a');
  });

  test('leaves a toast that is not dismissible, and a direction that is not allowed', async () => {
    await show(
      () => [toast('Fixed', { dismissible: false }), toast('Free', { position: 'bottom' })],
      { swipe: ['left'] },
    );
    await swipe('Fixed', { x: -200 });
    await swipe('Free', { x: 200 });
    await settle();
    expect(countCards()).toBe(2);
  });
});
