import { describe, expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { Modal } from 'react-native';
import { toast, Toaster, ToastPortal } from 'react-native-melba';
import { swipe } from './support/finger';
import { cardBox, cardOf, lineageOf, settle } from './support/layout';
import {
  DEVICES,
  isIos,
  NO_INSETS,
  phone,
  PHONE,
  run,
  setDevice,
  showKeyboard,
  STATUS_BAR,
  type Device,
} from './support/phone';
import { countCards, show } from './support/show';

function mockMissing(): never {
  throw new Error('Cannot find module');
}

jest.mock('react-native-safe-area-context', () => mockMissing());
jest.mock('react-native-screens', () => mockMissing());
jest.mock('react-native-gesture-handler', () => mockMissing());

const showBoth = () => show(() => [toast('Top'), toast('Bottom', { position: 'bottom' })]);

test('a toast shows and can be swiped away, and leaves nothing behind', async () => {
  await show(() => toast('Saved'));
  await swipe('Saved', { x: 100 });
  await settle();
  expect(countCards()).toBe(0);
  expect(screen.container.children).toEqual([]);
});

test('a portal draws in its modal on both platforms', async () => {
  await render(
    <Toaster>
      <Modal>
        <ToastPortal />
      </Modal>
    </Toaster>,
  );
  await run(() => toast('Saved'));
  expect(lineageOf(cardOf('Saved')).map(({ type }) => type)).toContain('Modal');
});

test("React Native's own safe area event places the toasts exactly", async () => {
  await showBoth();
  expect(cardBox('Top').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  expect(cardBox('Bottom').bottom).toBeCloseTo(PHONE.height - PHONE.insets.bottom - 8, 0);
});

describe('before React Native had that event', () => {
  const homeButton = { width: 375, height: 667, insets: { ...NO_INSETS, top: 20 } };
  const sideBar = { width: 915, height: 412, insets: { ...NO_INSETS, top: STATUS_BAR, right: 48 } };
  const devices: Device[] = isIos ? [PHONE, DEVICES.landscape, homeButton] : [PHONE, sideBar];

  test.each(devices)('toasts clear the bars of a $width × $height screen', async (device) => {
    setDevice(device);
    phone.reportsInsets = false;
    await show(() => [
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

  test('a toast in a window that ends at the keyboard sits just above it', async () => {
    setDevice({ ...PHONE, root: { y: 0, height: 500 } });
    phone.reportsInsets = false;
    await showBoth();
    await showKeyboard(500);
    await settle();
    expect(cardBox('Bottom').bottom).toBeCloseTo(492, 0);
  });
});
