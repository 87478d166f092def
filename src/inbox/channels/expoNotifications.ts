import { isId } from '../../toast/core/input/checks';
import { warnOnce } from '../../toast/core/report';
import type { ToastId } from '../../toast/core/types';
import type { SystemChannel } from './channel';

interface Permission {
  granted: boolean;
  ios?: { status: number };
}

interface Response {
  notification: {
    date?: number;
    request: { identifier?: string; content: { data?: Record<string, unknown> | null } };
  };
}

/** The parts of expo-notifications that the channel calls. */
export interface ExpoNotificationsModule {
  getPermissionsAsync(): Promise<Permission>;
  requestPermissionsAsync(): Promise<Permission>;
  scheduleNotificationAsync(request: {
    identifier: string;
    content: { title: string; body?: string; sound?: boolean; data: Record<string, unknown> };
    trigger: { channelId: string } | null;
  }): Promise<string>;
  addNotificationResponseReceivedListener(listener: (response: Response) => void): unknown;
  getLastNotificationResponse?(): Response | null;
  getLastNotificationResponseAsync?(): Promise<Response | null>;
}

/** With provisional permission, iOS delivers notifications quietly though `granted` is false. */
const IOS_PROVISIONAL = 3;

const isAllowed = ({ granted, ios }: Permission) => granted || ios?.status === IOS_PROVISIONAL;

/** Expo's identifier is a string, so `'7'` can stand for the id `'7'` or the id `7`. */
function idsOf(identifier: string | undefined): (ToastId | undefined)[] {
  const number = Number(identifier);
  return String(number) === identifier ? [identifier, number] : [identifier];
}

/**
 * Expo gets a JSON copy of the data. On Android it converts the data with React Native's
 * `dynamicFromValue`, which never returns from a cycle (as of expo-notifications 58).
 */
function toDataField(data: unknown): { data?: unknown } {
  try {
    return data === undefined ? {} : { data: JSON.parse(JSON.stringify(data)) };
  } catch {
    if (process.env.NODE_ENV !== 'production') {
      warnOnce('A system notification is sent without its data, which JSON cannot hold.');
    }
    return {};
  }
}

/**
 * The key of the latest press that a notifier has handled, by module or by recipient. Expo reports
 * its last press for the rest of the run, so every new notifier would handle it again. We do not
 * clear it in Expo, because the app may read it too.
 */
const lastHandled = new WeakMap<object, string>();

const ownerOf = ({ notification }: Response) => notification.request.content.data?.melbaOwner;

/** Expo returns a new object for each read, so presses are compared by their notification's fields. */
function keyOf(response: Response): string {
  const { date, request } = response.notification;
  return JSON.stringify([request.identifier, date, ownerOf(response)]);
}

/**
 * System notifications on a phone. The app passes the module in, since importing it has side
 * effects.
 *
 * @example
 * import * as Notifications from 'expo-notifications';
 *
 * const notify = createNotifier({ inbox, system: expoNotifications(Notifications) });
 */
export function expoNotifications(
  module: ExpoNotificationsModule,
  options?: {
    /** An Android notification channel that the app has made. @default Expo's fallback channel */
    channelId?: string;
  },
): SystemChannel {
  // Both triggers show the notification at once. Outside Android, Expo ignores the channel.
  const trigger = options?.channelId ? { channelId: options.channelId } : null;

  return {
    requestPermission: async () => isAllowed(await module.requestPermissionsAsync()),

    async show({ id, title, description: body, data, owner }) {
      if (!isAllowed(await module.getPermissionsAsync())) return false;
      const content = {
        title,
        body,
        // Without this, expo-notifications 0.32 (SDK 54) is silent on iOS. In 58 it is the default.
        sound: true,
        data: { melbaId: id, melbaOwner: owner, ...toDataField(data) },
      };
      await module.scheduleNotificationAsync({ identifier: String(id), content, trigger });
      return true;
    },

    watchPresses(onPress, recipient = module) {
      // A press that names no owner could be for any inbox, so each of them gets it once.
      const scopeOf = (response: Response) => (ownerOf(response) ? module : recipient);

      function report(response: Response): void {
        const { identifier, content } = response.notification.request;
        // Before expo-notifications 0.29.11, Android drops the data of a notification that names
        // its channel, so the id has to come from the identifier.
        // https://github.com/expo/expo/issues/33411
        const ids = trigger && !content.data ? idsOf(identifier) : [content.data?.melbaId];
        for (const id of ids) {
          const isHandled = isId(id) && onPress(id, ownerOf(response)) !== false;
          if (isHandled) lastHandled.set(scopeOf(response), keyOf(response));
        }
      }

      // The press that started the app came before any listener, so it has to be asked for.
      async function reportLastPress(): Promise<void> {
        // expo-notifications 0.29 has only the async call.
        const response = module.getLastNotificationResponse
          ? module.getLastNotificationResponse()
          : await module.getLastNotificationResponseAsync?.();
        if (response && keyOf(response) !== lastHandled.get(scopeOf(response))) report(response);
      }

      const subscription = module.addNotificationResponseReceivedListener(report);
      // On the web both calls throw, and no press can have started the app.
      reportLastPress().catch(() => {});
      return () => (subscription as { remove?(): void } | undefined)?.remove?.();
    },
  };
}
