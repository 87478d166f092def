import { useSyncExternalStore } from 'react';
import { NOT_LOADED, type InboxState, type InboxStore } from '../core/types';

/** Returns the inbox's items, its unread count, and whether it has loaded. */
export function useInbox(inbox: InboxStore): InboxState {
  if (!inbox?.subscribe) throw new TypeError('[melba] "inbox" must come from createInbox().');
  return useSyncExternalStore(inbox.subscribe, inbox.getState, () => NOT_LOADED);
}
