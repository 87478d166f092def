import { View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { describe, expect, test } from 'vitest';
import {
  allViews,
  cardBox,
  DEVICES,
  givenPhone,
  hasPeers,
  isBefore,
  isIos,
  knowsInsets,
  NO_INSETS,
  PHONE,
  render,
  setDevice,
  settle,
  show,
  showKeyboard,
} from '#phone';

const showBoth = () => show(() => [toast('Top'), toast('Bottom', { position: 'bottom' })]);

/** Before 0.89 the peer has no listener either, and its insets at launch serve. */
test.runIf(knowsInsets)('toasts are placed exactly, with no provider', () => {
  showBoth();
  expect(cardBox('Top').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  expect(cardBox('Bottom').bottom).toBeCloseTo(PHONE.height - PHONE.insets.bottom - 8, 0);
});

test.skipIf(isBefore('0.89'))(
  "they follow a turn, by the peer's listener or React Native's own event",
  () => {
    showBoth();
    expect(allViews(({ type }) => type === 'RNCSafeAreaProvider')).toHaveLength(hasPeers ? 1 : 0);
    setDevice(DEVICES.landscape);
    settle();
    expect(cardBox('Top').top).toBeCloseTo(8, 0);
    expect(cardBox('Bottom').bottom).toBeCloseTo(
      DEVICES.landscape.height - DEVICES.landscape.insets.bottom - 8,
      0,
    );
  },
);

describe.runIf(hasPeers)('with react-native-safe-area-context', () => {
  test("a provider's insets serve until the real ones are measured", () => {
    givenPhone({ device: { reportsInsets: false } });
    const frame = { x: 0, y: 0, width: PHONE.width, height: PHONE.height };
    render(
      <SafeAreaProvider initialMetrics={{ frame, insets: { ...NO_INSETS, top: 111 } }}>
        <Toaster />
      </SafeAreaProvider>,
    );
    toast('Saved');
    settle();
    expect(cardBox('Saved').top).toBeCloseTo(119, 0);
    setDevice({ reportsInsets: true });
    settle();
    expect(cardBox('Saved').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  });

  test('with nothing measured and no provider, the insets at launch serve until the screen turns', () => {
    givenPhone({ device: { reportsInsets: false, insets: { ...PHONE.insets, bottom: 111 } } });
    showBoth();
    expect(cardBox('Bottom').bottom).toBeCloseTo(PHONE.height - 119, 0);
    setDevice(DEVICES.landscape);
    settle();
    expect(DEVICES.landscape.height - cardBox('Bottom').bottom).toBeLessThan(60);
  });
});

describe.skipIf(hasPeers)('when nothing tells the insets', () => {
  const homeButton = { width: 375, height: 667, insets: { ...NO_INSETS, top: 20 } };
  const sideBar = { width: 915, height: 412, insets: { ...NO_INSETS, top: 24, right: 48 } };
  const devices = isIos ? [PHONE, DEVICES.landscape, homeButton] : [PHONE, sideBar];

  test.each(devices)('toasts clear the bars of a $width × $height screen', (device) => {
    givenPhone({ device: { ...device, reportsInsets: false } });
    show(() => [
      toast('Top', { position: 'top-left' }),
      toast('Bottom', { position: 'bottom-right' }),
    ]);
    const { width, height, insets } = device;
    const gaps = [
      cardBox('Top').top - insets.top,
      cardBox('Top').left - insets.left,
      height - insets.bottom - cardBox('Bottom').bottom,
      width - insets.right - cardBox('Bottom').right,
    ];
    expect(gaps.filter((gap) => gap < 7.5 || gap > 60)).toEqual([]);
  });

  test('a toast in a view that ends at the keyboard sits just above it', () => {
    givenPhone({ device: { reportsInsets: false } });
    render(
      <View style={{ height: 500 }}>
        <Toaster />
      </View>,
    );
    toast('Bottom', { position: 'bottom' });
    showKeyboard(500);
    settle();
    expect(cardBox('Bottom').bottom).toBeCloseTo(492, 0);
  });
});
