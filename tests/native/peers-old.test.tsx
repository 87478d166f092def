import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { toast, Toaster } from 'react-native-melba';
import { cardBox, settle } from './support/layout';
import { DEVICES, isIos, phone, run, setDevice, wait } from './support/phone';
import { show } from './support/show';

// The real packages, less what they gained after React Native 0.76 came out.
jest.mock('react-native-screens', () => ({
  FullWindowOverlay:
    jest.requireActual<Record<string, unknown>>('react-native-screens').FullWindowOverlay,
}));
jest.mock('react-native-safe-area-context', () => ({
  ...jest.requireActual<object>('react-native-safe-area-context'),
  SafeAreaListener: undefined,
  initialWindowMetrics: {
    frame: { x: 0, y: 0, width: 393, height: 852 },
    insets: { top: 111, bottom: 34, left: 0, right: 0 },
  },
}));

test('an overlay that would hide the app from VoiceOver exists only while toasts do', async () => {
  await render(<Toaster />);
  expect(screen.container.children).toEqual([]);
  await run(() => toast('Saved'));
  expect(screen.root?.type).toBe(isIos ? 'RNSFullWindowOverlay' : 'View');
  await wait(5000);
  expect(screen.container.children).toEqual([]);
});

test('with no listener and no provider, the insets at launch serve until the screen turns', async () => {
  phone.reportsInsets = false;
  await show(() => toast('Saved'));
  expect(cardBox('Saved').top).toBeCloseTo(119, 0);
  await run(() => setDevice(DEVICES.landscape));
  await settle();
  expect(cardBox('Saved').top).toBeLessThan(40);
});
