import { isId } from '../../toast/core/input/checks';
import type { ToastId } from '../../toast/core/types';
import type { SystemChannel } from './channel';

interface Permission {
  granted: boolean;
  ios?: { status: number };
}

interface Response {
  notification: {
    request: { identifier?: string; content: { data?: Record<string, unknown> | null } };
  };
}

/** The parts of expo-notifications that are used. */
export interface ExpoNotificationsModule {
  getPermissionsAsync(): Promise<Permission>;
  requestPermissionsAsync(): Promise<Permission>;
  scheduleNotificationAsync(request: {
    identifier: string;
    content: { title: string; body?: string; data: Record<string, unknown> };
    trigger: { channelId: string } | null;
  }): Promise<string>;
  addNotificationResponseReceivedListener(listener: (response: Response) => void): unknown;
  getLastNotificationResponse?(): Response | null;
  getLastNotificationResponseAsync?(): Promise<Response | null>;
}

/** iOS delivers these quietly, without having asked the user. */
const IOS_PROVISIONAL = 3;

const isAllowed = ({ granted, ios }: Permission) => granted || ios?.status === IOS_PROVISIONAL;

/** The ids that are written as this identifier. */
function idsOf(identifier: string | undefined): (ToastId | undefined)[] {
  const number = Number(identifier);
  return String(number) === identifier ? [identifier, number] : [identifier];
}

/** A phone's notifications. The app passes the module in, since importing it has side effects. */
export function expoNotifications(
  module: ExpoNotificationsModule,
  options?: {
    /** An Android notification channel that the app has made. @default Expo's fallback channel */
    channelId?: string;
  },
): SystemChannel {
  // Both triggers mean "now". Off Android, Expo turns the first into the second.
  const trigger = options?.channelId ? { channelId: options.channelId } : null;

  return {
    requestPermission: async () => isAllowed(await module.requestPermissionsAsync()),

    async show({ id, title, description: body, data, owner }) {
      if (!isAllowed(await module.getPermissionsAsync())) return false;
      const content = {
        title,
        body,
        data: { melbaId: id, melbaOwner: owner, ...(data !== undefined && { data }) },
      };
      await module.scheduleNotificationAsync({ identifier: String(id), content, trigger });
      return true;
    },

    watchPresses(onPress) {
      const tell = (response: Response | null | undefined) => {
        if (!response) return;
        const { identifier, content } = response.notification.request;
        // Before 0.29.11, Android drops the data of a notification that names its channel.
        const ids = trigger && !content.data ? idsOf(identifier) : [content.data?.melbaId];
        for (const id of ids) if (isId(id)) onPress(id, content.data?.melbaOwner);
      };
      const subscription = module.addNotificationResponseReceivedListener(tell);

      // The press that started the app came before any listener. 0.29 has only the async call.
      const tellFirst = async () =>
        tell(
          module.getLastNotificationResponse
            ? module.getLastNotificationResponse()
            : await module.getLastNotificationResponseAsync?.(),
        );
      // On the web both throw, and no press can have started the app.
      tellFirst().catch(() => {});
      return () => (subscription as { remove?(): void } | undefined)?.remove?.();
    },
  };
}
