import { expect, jest, test } from '@jest/globals';
import { ToastAndroid } from 'react-native';
import { systemToast } from 'react-native-melba';
import { takeLogs } from './support/logs';
import { wait } from './support/phone';
import { countCards, show } from './support/show';

jest.mock('react-native/Libraries/Components/ToastAndroid/NativeToastAndroid', () => ({
  __esModule: true,
  default: {
    getConstants: () => ({ SHORT: 0, LONG: 1, TOP: 49, CENTER: 17, BOTTOM: 81 }),
    showWithGravity() {},
  },
}));

const native = jest.spyOn(ToastAndroid, 'showWithGravity');

test("it is Android's own toast, and the same text is ignored while that shows", async () => {
  await show(() => [systemToast('Copied'), systemToast('Copied')]);
  expect(native.mock.calls).toEqual([['Copied', ToastAndroid.SHORT, ToastAndroid.BOTTOM]]);
  expect(countCards()).toBe(0);
  await wait(2000);
  systemToast('Copied');
  expect(native).toHaveBeenCalledTimes(2);
});

test('it takes a position, a duration and an error, and skips empty text', () => {
  systemToast(new Error('Offline'), { position: 'top', duration: 5000 });
  systemToast('');
  expect(native.mock.calls).toEqual([['Offline', ToastAndroid.LONG, ToastAndroid.TOP]]);
});

test('it does not throw when the native call does', () => {
  native.mockImplementationOnce(() => {
    throw new Error('No activity');
  });
  systemToast('Sent');
  expect(takeLogs()).toEqual([expect.stringContaining('No activity')]);
});
