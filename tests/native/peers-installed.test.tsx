import { describe, expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { Pressable } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { tap } from './support/finger';
import { cardBox, cardOf, lineageOf, settle } from './support/layout';
import { isIos, NO_INSETS, phone, PHONE, run, wait } from './support/phone';
import { show } from './support/show';

let mockHasLoaded: boolean | undefined;
jest.mock('react-native-gesture-handler', () => void (mockHasLoaded = true));

const overlays = () => screen.container.queryAll(({ type }) => type === 'RNSFullWindowOverlay');

test('the main entry never loads Gesture Handler', async () => {
  await show(() => toast('Saved'));
  await tap('Saved');
  expect(mockHasLoaded).toBeUndefined();
});

describe('with react-native-safe-area-context', () => {
  test('its listener places a toast with no provider', async () => {
    await show(() => toast('Saved'));
    expect(screen.container.queryAll(({ type }) => type === 'RNCSafeAreaProvider')).toHaveLength(1);
    expect(cardBox('Saved').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  });

  test("a provider's insets serve until the host has measured its own", async () => {
    phone.reportsInsets = false;
    const frame = { x: 0, y: 0, width: PHONE.width, height: PHONE.height };
    await render(
      <SafeAreaProvider initialMetrics={{ frame, insets: { ...NO_INSETS, top: 111 } }}>
        <Toaster />
      </SafeAreaProvider>,
    );
    await run(() => toast('Saved'));
    await settle();
    expect(cardBox('Saved').top).toBeCloseTo(119, 0);
    phone.reportsInsets = true;
    await settle();
    expect(cardBox('Saved').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  });
});

describe('with react-native-screens', () => {
  test('toasts are in an overlay on iOS alone, which does not hide the app', async () => {
    await show(() => toast('Saved'));
    const holders = lineageOf(cardOf('Saved')).filter((view) => overlays().includes(view));
    const expected = isIos ? [{ accessibilityContainerViewIsModal: false }] : [];
    expect(holders.map(({ props }) => props)).toMatchObject(expected);
  });

  test('the overlay stays between toasts, and takes no touch', async () => {
    const onPress = jest.fn();
    await render(
      <Toaster>
        <Pressable style={{ flex: 1 }} onPress={onPress} />
      </Toaster>,
    );
    const [idle] = overlays();
    await run(() => toast('Saved'));
    await wait(5000);
    expect(overlays()[0]).toBe(idle);
    await tap({ x: 200, y: 90 });
    expect(onPress).toHaveBeenCalledTimes(1);
  });

  test('overlay={false} does without it', async () => {
    await show(() => toast('Saved'), { overlay: false });
    expect(overlays()).toEqual([]);
    expect(screen.getByText('Saved')).toBeVisible();
  });
});
