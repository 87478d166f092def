import type { StorageLock } from './storage/lock';
import type { InboxStore } from './types';

/** What a notifier has to know of an inbox. */
interface InboxInternals {
  lock: StorageLock;
  isClosed(): boolean;
  /** Returns the current session token. A later read can replace it if the storage was wiped. */
  claim(): { session: string };
}

export const inboxInternals = new WeakMap<InboxStore, InboxInternals>();
