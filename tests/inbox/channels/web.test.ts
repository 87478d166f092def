import { afterEach, expect, test, vi } from 'vitest';
import { createNotifier, webNotifications } from '../../../src/entries/notify';
import { createToastApi } from '../../../src/toast/core/createToast';

afterEach(() => void vi.restoreAllMocks().unstubAllGlobals());

const IOS_APP = { standalone: true, maxTouchPoints: 5 };

/** Returns where a message went, and how many notifications the page constructed. */
async function sendIn(navigator) {
  let constructed = 0;
  vi.stubGlobal('navigator', navigator);
  vi.stubGlobal(
    'Notification',
    class {
      static permission = 'granted';
      number = ++constructed;
    },
  );
  const notify = createNotifier({ system: webNotifications(), toast: createToastApi() });
  const { delivered } = await notify({ id: 7, title: 'Shipped' }, { to: ['system'] });
  notify.close();
  return [delivered, constructed];
}

const workerWith = (registration) => ({
  serviceWorker: { getRegistration: async () => registration },
});

test('an iOS home-screen app shows a notification through its service worker', async () => {
  const showNotification = vi.fn();
  expect(await sendIn({ ...IOS_APP, ...workerWith({ showNotification }) })).toEqual([
    ['system'],
    0,
  ]);
  expect(showNotification.mock.calls).toMatchObject([['Shipped', { data: { melbaId: 7 } }]]);
});

test.each([
  ['is missing', undefined],
  ['is not active yet', { showNotification: () => Promise.reject(new TypeError('Not active')) }],
])('an iOS home-screen app whose service worker %s shows a toast', async (_, registration) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(await sendIn({ ...IOS_APP, ...workerWith(registration) })).toEqual([['toast'], 0]);
});

test.each([
  ['a web app in the Dock of a Mac', { standalone: true, maxTouchPoints: 0 }],
  ['a laptop with a touch screen', { maxTouchPoints: 10 }],
])('%s constructs its own, whose press needs no worker', async (_, navigator) => {
  const worker = workerWith({ showNotification() {} });
  expect(await sendIn({ ...navigator, ...worker })).toEqual([['system'], 1]);
});

test('web notifications work where reading navigator.serviceWorker throws', async () => {
  const navigator = {
    get serviceWorker() {
      throw new DOMException('Sandboxed', 'SecurityError');
    },
  };
  expect(await sendIn(navigator)).toEqual([['system'], 1]);
});
