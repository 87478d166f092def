import { isId } from '../../toast/core/input/checks';
import type { ToastId } from '../../toast/core/types';
import type { SystemChannel } from './channel';

const isSupported = () => typeof Notification !== 'undefined';
const workers = () => globalThis.navigator?.serviceWorker as ServiceWorkerContainer | undefined;

/** The browser's notifications. */
export function webNotifications(): SystemChannel {
  const listeners = new Set<(id: ToastId) => void>();
  const tell = (id: unknown) => isId(id) && listeners.forEach((listener) => listener(id));

  // A press on a worker's notification reaches only the worker, which has to pass its data on.
  workers()?.addEventListener?.('message', ({ data }) => tell(data?.melbaId));

  return {
    requestPermission: async () =>
      isSupported() && (await Notification.requestPermission()) === 'granted',

    async show({ id, title, description: body, stays }) {
      if (!isSupported() || Notification.permission !== 'granted') return false;
      const options = { body, tag: String(id), requireInteraction: stays, data: { melbaId: id } };
      try {
        const notification = new Notification(title, options);
        notification.onclick = () => {
          window.focus();
          notification.close();
          tell(id);
        };
        return true;
      } catch {
        // Chrome on Android allows only a worker's. `ready` would wait for ever if there is none.
        const registration = await workers()?.getRegistration();
        await registration?.showNotification(title, options);
        return registration !== undefined;
      }
    },

    watchPresses: (onPress) => void listeners.add(onPress),
  };
}
