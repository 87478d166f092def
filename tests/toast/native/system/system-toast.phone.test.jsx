import { ToastAndroid } from 'react-native';
import { systemToast } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  cardBox,
  countCards,
  hasText,
  isIos,
  PHONE,
  phone,
  SETTLE_TIME,
  show,
  takeLogs,
  wait,
} from '#phone';

describe.runIf(isIos)('on iOS', () => {
  test('it is a pill at the bottom for 2 s, and the same text meanwhile is ignored', () => {
    show(() => systemToast('Copied'), { insets: PHONE.insets });
    expect(cardBox('Copied').width).toBeLessThan(100);
    expect(cardBox('Copied').bottom).toBeCloseTo(PHONE.height - PHONE.insets.bottom - 8, 0);
    wait(1900 - SETTLE_TIME);
    systemToast('Copied');
    expect(hasText('×2')).toBe(false);
    wait(500);
    expect(countCards()).toBe(0);
  });

  test('it takes a position and a long duration', () => {
    show(() => systemToast('Copied', { position: 'top', duration: 'long' }), {
      insets: PHONE.insets,
    });
    expect(cardBox('Copied').top).toBeCloseTo(PHONE.insets.top + 8, 0);
    wait(3400 - SETTLE_TIME);
    expect(countCards()).toBe(1);
    wait(500);
    expect(countCards()).toBe(0);
  });
});

describe.skipIf(isIos)('on Android', () => {
  const shown = () => phone().system.androidToasts;

  test("it is Android's own toast, and the same text is ignored while that shows", () => {
    show(() => [systemToast('Copied'), systemToast('Copied')]);
    expect(shown()).toEqual([['Copied', ToastAndroid.SHORT, ToastAndroid.BOTTOM]]);
    expect(countCards()).toBe(0);
    wait(2000);
    systemToast('Copied');
    expect(shown()).toHaveLength(2);
  });

  test('it takes a position, a duration and an error, and skips empty text', () => {
    systemToast(new Error('Offline'), { position: 'top', duration: 5000 });
    systemToast('');
    expect(shown()).toEqual([['Offline', ToastAndroid.LONG, ToastAndroid.TOP]]);
  });

  test('it does not throw when the native call does', () => {
    vi.spyOn(ToastAndroid, 'showWithGravity').mockImplementation(() => {
      throw new Error('No activity');
    });
    systemToast('Sent');
    expect(takeLogs()).toEqual([expect.stringContaining('No activity')]);
  });
});
