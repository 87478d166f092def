// Where the drop-ins draw. The comparisons with the originals can only read this from styles.
import { Text, View } from 'react-native';
import { BreadLoaf, toast } from 'react-native-melba/compat/bread';
import Toast from 'react-native-melba/compat/toast-message';
import { describe, expect, test, vi } from 'vitest';
import {
  boxOf,
  givenPhone,
  hasText,
  hideKeyboard,
  lineageOf,
  PHONE,
  render,
  settle,
  showKeyboard,
  swipe,
  textView,
  TOP_INSET,
  viewWithId,
} from '#phone';

describe('compat/toast-message', () => {
  const card = () => viewWithId('toastTouchableContainer');

  function show(params, props) {
    render(<Toast {...props} />);
    Toast.show({ text1: 'Saved', autoHide: false, ...params });
    settle();
  }

  test.each([
    [{}, 40],
    [{ topOffset: 75 }, 75],
    [{ position: 'bottom' }, PHONE.height - 100],
    [{ position: 'bottom', bottomOffset: 90 }, PHONE.height - 150],
    [{ position: 'bottom', bottomOffset: 0 }, PHONE.height - 70],
    [{ position: 'bottom', bottomOffset: 0, avoidKeyboard: false }, PHONE.height - 60],
    [{ position: 'bottom', bottomOffset: 0, keyboardOffset: 0 }, PHONE.height - 60],
  ])('%j counts from the edge of the screen', (params, top) => {
    show(params);
    expect(boxOf(card()).top).toBeCloseTo(top);
    expect(boxOf(card()).left).toBeCloseTo((PHONE.width - 340) / 2, 0);
  });

  test('content can span the screen', () => {
    const success = () => <View testID="bar" style={{ width: '100%', height: 9 }} />;
    show({}, { config: { success } });
    expect(boxOf(viewWithId('bar')).width).toBe(PHONE.width);
  });

  test.each([
    [true, 500 - 25],
    [false, PHONE.height - 40],
  ])('avoidKeyboard %s ends the card at %i under a keyboard', (avoidKeyboard, bottom) => {
    show({ position: 'bottom', avoidKeyboard, keyboardOffset: 25 });
    showKeyboard(500);
    settle();
    expect(boxOf(card()).bottom).toBeCloseTo(bottom);
    hideKeyboard();
    settle();
    expect(boxOf(card()).bottom).toBeCloseTo(PHONE.height - 40);
  });

  test.each([true, false])('a swipe up with swipeable %s', (swipeable) => {
    const onHide = vi.fn();
    show({ swipeable, onHide });
    swipe('Saved', { y: -60 });
    expect(onHide).toHaveBeenCalledTimes(swipeable ? 1 : 0);
  });
});

describe('compat/bread', () => {
  const cardOf = (text) => lineageOf(textView(text)).find(({ props }) => props.backgroundColor);

  function show(fire, config) {
    render(<BreadLoaf config={config} />);
    fire();
    settle();
  }

  test.each([
    [{}, 'top', 2],
    [{ offset: 30 }, 'top', 32],
    [{ position: 'bottom', offset: 30 }, 'bottom', 32],
  ])('%j puts a toast at the %s, %i from the safe area', (config, edge, gap) => {
    show(() => toast('A'), config);
    const { top, bottom, left } = boxOf(cardOf('A'));
    const gaps = { top: top - TOP_INSET, bottom: PHONE.height - PHONE.insets.bottom - bottom };
    expect(gaps[edge]).toBeCloseTo(gap, 0);
    expect(left).toBeCloseTo(16, 0);
  });

  test.each([
    [false, false],
    [true, false],
    [true, true],
  ])('rtl %s decides the side of the icon, where the app has isRTL %s', (rtl, isRtl) => {
    givenPhone({ device: { isRtl } });
    show(() => toast.info('Title', { icon: <Text>Icon</Text> }), { rtl });
    expect(boxOf('Icon').left > boxOf('Title').left).toBe(rtl);
  });

  test.each([{ y: -60 }, { x: 120 }])('a swipe by %j closes a toast', (by) => {
    show(() => toast('A'));
    swipe('A', by);
    settle();
    expect(hasText('A')).toBe(false);
  });
});
