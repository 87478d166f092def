'use client';

export type { SystemChannel, SystemMessage } from '../inbox/channels/channel';
export { createInbox } from '../inbox/core/createInbox';
export {
  createNotifier,
  type Delivery,
  type Destination,
  type Notifier,
  type NotifierOptions,
  type NotifyOptions,
} from '../inbox/channels/createNotifier';
export {
  expoNotifications,
  type ExpoNotificationsModule,
} from '../inbox/channels/expoNotifications';
export type {
  InboxChanges,
  InboxItem,
  InboxMessage,
  InboxOptions,
  InboxPage,
  InboxRemote,
  InboxState,
  InboxStorage,
  InboxStore,
} from '../inbox/core/types';
export { useInbox } from '../inbox/react/useInbox';
export { webNotifications } from '../inbox/channels/webNotifications';
