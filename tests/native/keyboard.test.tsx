import { describe, expect, test } from '@jest/globals';
import { render } from '@testing-library/react-native';
import { toast, Toaster, type ToasterProps } from 'react-native-melba';
import { driver } from './support/driver';
import { cardBox, layOut, settle } from './support/layout';
import {
  hideKeyboard,
  isIos,
  NO_INSETS,
  phone,
  PHONE,
  run,
  sendKeyboard,
  setDevice,
  showKeyboard,
  STATUS_BAR,
} from './support/phone';
import { show } from './support/show';

const KEYBOARD = 520;
const ABOVE_KEYBOARD = KEYBOARD - 8;
const AT_BOTTOM = PHONE.height - PHONE.insets.bottom - 8;

const showAtBottom = (props?: ToasterProps) =>
  show(() => toast('Saved', { duration: 0 }), { position: 'bottom', ...props });

async function expectBottomAt(y: number): Promise<void> {
  await settle();
  expect(cardBox('Saved').bottom).toBeCloseTo(y, 0);
}

// First in the file, since React Native's `Keyboard` must not have been loaded yet.
test('the first toast clears a keyboard that is already open', async () => {
  await render(<Toaster position="bottom" />);
  await showKeyboard(KEYBOARD);
  await run(() => toast('Saved'));
  await expectBottomAt(ABOVE_KEYBOARD);
});

test('a bottom toast rises to just above the keyboard, and comes back down', async () => {
  await showAtBottom();
  await showKeyboard(KEYBOARD);
  await expectBottomAt(ABOVE_KEYBOARD);
  await showKeyboard(KEYBOARD - 40);
  await expectBottomAt(ABOVE_KEYBOARD - 40);
  await hideKeyboard();
  await expectBottomAt(AT_BOTTOM);
});

test('a top toast stays, and a centred one moves to the middle of what is left', async () => {
  await show(() => [toast('Top'), toast('Middle', { position: 'center' })]);
  await showKeyboard(KEYBOARD);
  await settle();
  const { top, bottom } = cardBox('Middle');
  expect(cardBox('Top').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  expect(top - PHONE.insets.top).toBeCloseTo(KEYBOARD - bottom, 0);
});

test('avoidKeyboard={false} leaves a toast where it is', async () => {
  await showAtBottom({ avoidKeyboard: false });
  await showKeyboard(KEYBOARD);
  await expectBottomAt(AT_BOTTOM);
});

test('a Toaster between a header and a tab bar is lifted by the real overlap', async () => {
  setDevice({ ...PHONE, insets: NO_INSETS, root: { y: 100, height: 600 } });
  phone.measuredY = 100;
  await showAtBottom();
  await showKeyboard(KEYBOARD);
  await expectBottomAt(ABOVE_KEYBOARD);
});

if (isIos) {
  describe('on iOS', () => {
    test('a toast moves as the keyboard starts to', async () => {
      await showAtBottom();
      await sendKeyboard('WillShow', KEYBOARD);
      await expectBottomAt(ABOVE_KEYBOARD);
      await sendKeyboard('WillHide', PHONE.height);
      await expectBottomAt(AT_BOTTOM);
    });

    test('a keyboard at 0, as reported with cross-fade transitions, is ignored', async () => {
      await showAtBottom();
      await showKeyboard(0);
      await expectBottomAt(AT_BOTTOM);
    });

    test('a toast in a sheet, which measures from its own top, clears the keyboard', async () => {
      const root = { y: 69, height: PHONE.height - 69 };
      setDevice({ ...PHONE, insets: { ...PHONE.insets, top: 0 }, root });
      await showAtBottom({ overlay: false });
      await showKeyboard(KEYBOARD);
      await expectBottomAt(ABOVE_KEYBOARD);
    });
  });
} else {
  describe('on Android', () => {
    const endingAt = (y: number) => ({
      ...PHONE,
      insets: NO_INSETS,
      root: { y: STATUS_BAR, height: y - STATUS_BAR },
    });
    const lifts = () => driver.started.filter(({ toValue }) => toValue < -100);

    test('the negative y that older versions measure under edge-to-edge is ignored', async () => {
      phone.measuredY = -STATUS_BAR;
      await showAtBottom();
      await showKeyboard(KEYBOARD);
      await expectBottomAt(ABOVE_KEYBOARD);
    });

    test('a window that shrinks for the keyboard lifts the toast by itself', async () => {
      setDevice(endingAt(PHONE.height - 48));
      await showAtBottom();
      await run(() => setDevice(endingAt(KEYBOARD)));
      await settle();
      await showKeyboard(KEYBOARD);
      await expectBottomAt(ABOVE_KEYBOARD);
      expect(lifts()).toEqual([]);
    });

    test('a toast that enters a window that has already shrunk is never lifted', async () => {
      setDevice(endingAt(KEYBOARD));
      await render(<Toaster position="bottom" />);
      await showKeyboard(KEYBOARD);
      await run(() => toast('Saved'));
      await layOut();
      expect(cardBox('Saved').bottom).toBeGreaterThanOrEqual(ABOVE_KEYBOARD);
      await expectBottomAt(ABOVE_KEYBOARD);
    });

    test('a window below the status bar that does not shrink counts that bar', async () => {
      setDevice(endingAt(PHONE.height - 48));
      await showAtBottom();
      await showKeyboard(KEYBOARD);
      await expectBottomAt(ABOVE_KEYBOARD);
    });
  });
}
