import { vi } from 'vitest';
import { createNotifier, expoNotifications } from '../../../src/entries/notify';
import { createToastApi } from '../../../src/toast/core/createToast';
import { open } from '../core/storage';

export const BOTH = { to: ['inbox', 'system'] };

/** Like expo-notifications, it reports the last press for the whole run, as a new object each time. */
export function createPhone() {
  const listeners = new Set();
  const shown = [];
  let last = null;
  const expo = {
    getPermissionsAsync: async () => ({ granted: true }),
    scheduleNotificationAsync: async (request) => shown.push(JSON.parse(JSON.stringify(request))),
    addNotificationResponseReceivedListener(listener) {
      listeners.add(listener);
      return { remove: () => listeners.delete(listener) };
    },
    getLastNotificationResponse: () => structuredClone(last),
  };
  function press(request, date = 1) {
    last = { notification: { date, request } };
    [...listeners].forEach((listener) => listener(structuredClone(last)));
  }
  return { expo, shown, listeners, press };
}

export function logIn(phone, storage, options) {
  const opened = open(storage, options);
  const toast = createToastApi();
  const notify = createNotifier({
    inbox: opened.inbox,
    system: expoNotifications(phone.expo),
    toast,
  });
  return { ...opened, toast, notify, onPress: vi.fn() };
}
