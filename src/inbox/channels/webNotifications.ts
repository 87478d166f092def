import { createEmitter } from '../../toast/core/emitter';
import { isId } from '../../toast/core/input/checks';
import type { ToastId } from '../../toast/core/types';
import type { SystemChannel } from './channel';

const isSupported = () => typeof Notification !== 'undefined';

function workers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    // A sandboxed frame may not even ask.
    return undefined;
  }
}

/** The browser's notifications. */
export function webNotifications(): SystemChannel {
  const presses = createEmitter<[id: ToastId, owner: unknown]>();

  // A press on a worker's notification reaches only the worker, which has to pass its data on.
  function tell({ data }: { data?: Record<string, unknown> }): void {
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
      try {
        const notification = new Notification(title, options);
        notification.onclick = () => {
          window.focus();
          notification.close();
          tell(options);
        };
        return true;
      } catch {
        // Chrome on Android allows only a worker's. `ready` would wait for ever if there is none.
        const registration = await workers()?.getRegistration();
        await registration?.showNotification(title, options);
        return registration !== undefined;
      }
    },

    watchPresses(onPress) {
      const unsubscribe = presses.subscribe(onPress);
      workers()?.addEventListener?.('message', tell);
      return () => {
        unsubscribe();
        if (!presses.hasListeners()) workers()?.removeEventListener?.('message', tell);
      };
    },
  };
}
