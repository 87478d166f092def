'use client';

export type { SystemChannel, SystemMessage } from './channel';
export { createInbox } from './createInbox';
export {
  createNotifier,
  type Delivery,
  type Destination,
  type Notifier,
  type NotifierOptions,
  type NotifyOptions,
} from './createNotifier';
export { expoNotifications, type ExpoNotificationsModule } from './expoNotifications';
export type {
  InboxItem,
  InboxMessage,
  InboxOptions,
  InboxState,
  InboxStorage,
  InboxStore,
} from './types';
export { useInbox } from './useInbox';
export { webNotifications } from './webNotifications';
