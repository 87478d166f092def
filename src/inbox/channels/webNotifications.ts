import { createEmitter } from '../../toast/core/emitter';
import { isId } from '../../toast/core/input/checks';
import type { ToastId } from '../../toast/core/types';
import type { SystemChannel } from './channel';

const isSupported = () => typeof Notification !== 'undefined';

/** From Safari 17, macOS has `standalone` too, so the touch screen is what tells iOS apart. */
function isIosHomeScreenApp(): boolean {
  const device: (Navigator & { standalone?: boolean }) | undefined = globalThis.navigator;
  return device?.standalone === true && device.maxTouchPoints > 0;
}

function getServiceWorker(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    // In a sandboxed frame, reading the property throws a SecurityError.
    return undefined;
  }
}

/**
 * Returns whether the page could show it. This is tried before the service worker, because the page
 * gets the click directly, while a worker needs the app's code to forward it.
 */
function showFromPage(title: string, options: NotificationOptions, onPress: () => void): boolean {
  // In a home-screen app on iOS 16.4 and later, the constructor shows nothing and does not throw.
  if (isIosHomeScreenApp()) return false;
  try {
    const notification = new Notification(title, options);
    notification.onclick = () => {
      window.focus();
      notification.close();
      onPress();
    };
    return true;
  } catch {
    // In Chrome on Android, from version 42, the constructor throws.
    return false;
  }
}

async function showFromWorker(title: string, options: NotificationOptions): Promise<boolean> {
  // `serviceWorker.ready` is not used, because it never settles if the app has no worker.
  const registration = await getServiceWorker()?.getRegistration();
  await registration?.showNotification(title, options);
  return registration !== undefined;
}

/**
 * System notifications in a browser.
 *
 * @example
 * const notify = createNotifier({ inbox, system: webNotifications() });
 */
export function webNotifications(): SystemChannel {
  const presses = createEmitter<[id: ToastId, owner: unknown]>();

  // A press on a worker's notification reaches only the worker, which has to post its data to us.
  function reportPress({ data }: { data?: Record<string, unknown> }): void {
    const { melbaId, melbaOwner } = data ?? {};
    if (isId(melbaId)) presses.emit(melbaId, melbaOwner);
  }

  return {
    requestPermission: async () =>
      isSupported() && (await Notification.requestPermission()) === 'granted',

    async show({ id, title, description: body, stays, owner }) {
      if (!isSupported() || Notification.permission !== 'granted') return false;
      const options = {
        body,
        tag: String(id),
        requireInteraction: stays,
        data: { melbaId: id, melbaOwner: owner },
      };
      const onPress = () => reportPress(options);
      return showFromPage(title, options, onPress) || showFromWorker(title, options);
    },

    watchPresses(onPress) {
      const unsubscribe = presses.subscribe(onPress);
      getServiceWorker()?.addEventListener?.('message', reportPress);
      return () => {
        unsubscribe();
        if (presses.hasListeners()) return;
        getServiceWorker()?.removeEventListener?.('message', reportPress);
      };
    },
  };
}
