// This hook has a file of its own so that `/notify` can export it without the list's code.
import { useSyncExternalStore } from 'react';
import { NOT_LOADED, type InboxState, type InboxStore } from '../core/types';

/**
 * Returns the inbox's items, its unread count, and whether it has loaded.
 *
 * @example
 * const { items, unread } = useInbox(inbox);
 */
export function useInbox(inbox: InboxStore): InboxState {
  if (!inbox?.subscribe) throw new TypeError('[melba] "inbox" must come from createInbox().');
  return useSyncExternalStore(inbox.subscribe, inbox.getState, () => NOT_LOADED);
}
