import { Modal, View } from 'react-native';
import { toast, Toaster, ToastPortal } from 'react-native-melba';
import { describe, expect, test } from 'vitest';
import {
  cardBox,
  givenPhone,
  hideKeyboard,
  isIos,
  knowsInsets,
  NO_INSETS,
  PHONE,
  render,
  sendKeyboard,
  settle,
  show,
  showKeyboard,
  startedAnimations,
  wait,
} from '#phone';

const KEYBOARD = 520;
const ABOVE_KEYBOARD = KEYBOARD - 8;
const AT_BOTTOM = PHONE.height - PHONE.insets.bottom - 8;

const save = () => toast('Saved', { duration: 0 });
const showAtBottom = (props) => show(save, { position: 'bottom', ...props });

function expectBottomAt(y) {
  settle();
  expect(cardBox('Saved').bottom).toBeCloseTo(y, 0);
}

test('the first toast clears a keyboard that is already open', () => {
  render(<Toaster position="bottom" />);
  showKeyboard(KEYBOARD);
  save();
  expectBottomAt(ABOVE_KEYBOARD);
});

test('a bottom toast rises to just above the keyboard, and comes back down', () => {
  showAtBottom();
  showKeyboard(KEYBOARD);
  expectBottomAt(ABOVE_KEYBOARD);
  showKeyboard(KEYBOARD - 40);
  expectBottomAt(ABOVE_KEYBOARD - 40);
  hideKeyboard();
  expectBottomAt(AT_BOTTOM);
});

test('a top toast stays, and a centred one moves to the middle of what is left', () => {
  show(() => [toast('Top'), toast('Middle', { position: 'center' })], { insets: PHONE.insets });
  showKeyboard(KEYBOARD);
  settle();
  const { top, bottom } = cardBox('Middle');
  expect(cardBox('Top').top).toBeCloseTo(PHONE.insets.top + 8, 0);
  expect(top - PHONE.insets.top).toBeCloseTo(KEYBOARD - bottom, 0);
});

test('avoidKeyboard={false} leaves a toast where it is', () => {
  showAtBottom({ avoidKeyboard: false, insets: PHONE.insets });
  showKeyboard(KEYBOARD);
  expectBottomAt(AT_BOTTOM);
});

test.each([
  ['between a header and a tab bar', { marginTop: 100, height: 600 }],
  ['in a view that ends at the keyboard', { height: KEYBOARD }],
])('a Toaster %s is lifted by the real overlap', (_, style) => {
  // Android measures from below the status bar before 0.86, which docs/platforms.md lists.
  givenPhone({ device: isIos ? {} : { insets: NO_INSETS } });
  render(
    <View style={style}>
      <Toaster position="bottom" overlay={false} />
    </View>,
  );
  save();
  showKeyboard(KEYBOARD);
  expectBottomAt(ABOVE_KEYBOARD);
});

test('a keyboard that closed while no Toaster was mounted is forgotten', () => {
  render(<Toaster />);
  showKeyboard(KEYBOARD);
  render(null);
  hideKeyboard();
  showAtBottom();
  expectBottomAt(AT_BOTTOM);
});

describe.runIf(isIos)('on iOS', () => {
  test('a toast moves as the keyboard starts to', () => {
    showAtBottom();
    sendKeyboard('WillShow', KEYBOARD);
    expectBottomAt(ABOVE_KEYBOARD);
    sendKeyboard('WillHide');
    expectBottomAt(AT_BOTTOM);
  });

  test('a toast that is fired while the keyboard closes rests at the bottom', () => {
    render(<Toaster position="bottom" />);
    showKeyboard(KEYBOARD);
    sendKeyboard('WillHide');
    save();
    wait(100);
    expect(cardBox('Saved').bottom).toBeGreaterThan(AT_BOTTOM - 1);
    expectBottomAt(AT_BOTTOM);
  });

  test('a toast that is fired while the keyboard opens is above it', () => {
    render(<Toaster position="bottom" />);
    sendKeyboard('WillShow', KEYBOARD);
    save();
    expectBottomAt(ABOVE_KEYBOARD);
  });

  test('a keyboard at 0, as reported with cross-fade transitions, is ignored', () => {
    showAtBottom();
    showKeyboard(0);
    expectBottomAt(AT_BOTTOM);
  });

  test.each([true, false])(
    'a toast in a sheet, which measures from its own top, clears the keyboard (insets reported: %s)',
    (reportsInsets) => {
      givenPhone({ device: { reportsInsets } });
      const sheet = (
        <Modal presentationStyle="pageSheet">
          <ToastPortal />
        </Modal>
      );
      showAtBottom({ overlay: false, children: sheet });
      showKeyboard(KEYBOARD);
      expectBottomAt(ABOVE_KEYBOARD);
    },
  );
});

describe.runIf(!isIos)('on Android without edge-to-edge', () => {
  const lifts = () => startedAnimations().filter(({ toValue }) => toValue < -100);

  test('a window that shrinks for the keyboard lifts the toast by itself', () => {
    givenPhone({ device: { edgeToEdge: false } });
    showAtBottom();
    showKeyboard(KEYBOARD);
    expectBottomAt(ABOVE_KEYBOARD);
    expect(lifts()).toEqual([]);
  });

  test('a toast that enters a window that has already shrunk is never lifted', () => {
    givenPhone({ device: { edgeToEdge: false } });
    render(<Toaster position="bottom" />);
    showKeyboard(KEYBOARD);
    save();
    expect(cardBox('Saved').bottom).toBeGreaterThanOrEqual(ABOVE_KEYBOARD);
    expectBottomAt(ABOVE_KEYBOARD);
    expect(lifts()).toEqual([]);
  });

  // Without insets, nothing tells such a window from one that is edge-to-edge.
  test.runIf(knowsInsets)('a window that does not shrink counts the status bar above it', () => {
    givenPhone({ device: { edgeToEdge: false, resizesForKeyboard: false } });
    showAtBottom({ insets: NO_INSETS });
    showKeyboard(KEYBOARD);
    expectBottomAt(ABOVE_KEYBOARD);
  });
});
