import { isId } from '../core/checks';
import type { SystemChannel } from './channel';

interface Permission {
  granted: boolean;
  ios?: { status: number };
}

interface Response {
  notification: { request: { content: { data?: Record<string, unknown> } } };
}

/** The parts of expo-notifications that are used. */
export interface ExpoNotificationsModule {
  getPermissionsAsync(): Promise<Permission>;
  requestPermissionsAsync(): Promise<Permission>;
  scheduleNotificationAsync(request: {
    identifier: string;
    content: { title: string; body?: string; data: Record<string, unknown> };
    trigger: null;
  }): Promise<string>;
  addNotificationResponseReceivedListener(listener: (response: Response) => void): unknown;
  getLastNotificationResponse?(): Response | null;
}

/** iOS delivers these quietly, without having asked the user. */
const IOS_PROVISIONAL = 3;

const isAllowed = ({ granted, ios }: Permission) => granted || ios?.status === IOS_PROVISIONAL;

/** A phone's notifications. The app passes the module in, since importing it has side effects. */
export function expoNotifications(module: ExpoNotificationsModule): SystemChannel {
  return {
    requestPermission: async () => isAllowed(await module.requestPermissionsAsync()),

    async show({ id, title, description: body, data }) {
      if (!isAllowed(await module.getPermissionsAsync())) return false;
      const content = { title, body, data: { melbaId: id, ...(data !== undefined && { data }) } };
      await module.scheduleNotificationAsync({ identifier: String(id), content, trigger: null });
      return true;
    },

    watchPresses(onPress) {
      const tell = (response: Response | null | undefined) => {
        const id = response?.notification.request.content.data?.melbaId;
        if (isId(id)) onPress(id);
      };
      module.addNotificationResponseReceivedListener(tell);
      // The press that started the app came before any listener.
      try {
        tell(module.getLastNotificationResponse?.());
      } catch {
        // On the web it throws, and no press can have started the app.
      }
    },
  };
}
