import type { ToastId, ToastType } from '../../toast/core/types';

export interface InboxMessage {
  /** The first line; an `Error` gives its message. */
  title: string | { message: string };
  /** The text under the title. @default none */
  description?: string | { message: string };
  /** Picks the icon. @default 'default' */
  type?: ToastType;
  /** Any value of your own that JSON can hold. @default none */
  data?: unknown;
  /** Names the item, so that a later `add` updates it. @default generated */
  id?: ToastId;
}

export interface InboxItem {
  id: ToastId;
  type: ToastType;
  title: string;
  description?: string;
  data?: unknown;
  read: boolean;
  /** When it was first added, in ms since 1970. */
  createdAt: number;
}

export interface InboxState {
  /** Newest first. */
  items: readonly InboxItem[];
  /** How many of the items are unread. */
  unread: number;
  /** Whether what was stored has loaded. */
  ready: boolean;
}

export const NOT_LOADED: InboxState = { items: [], unread: 0, ready: false };

/** `localStorage`, AsyncStorage, or anything else with these two methods. */
export interface InboxStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
}

export interface InboxOptions {
  /** Where the items are kept. @default `localStorage` where it exists, or else memory */
  storage?: InboxStorage;
  /** The key that they are kept under. @default 'melba.inbox' */
  key?: string;
  /** How many items are kept; past it, the oldest read ones go first. @default 500 */
  limit?: number;
  /** Hears of a failed read or write, and of stored data that cannot be used. @default logs it */
  onError?: (error: Error) => void;
}

export interface InboxStore {
  /** Adds or updates an item and returns its id; throws if the item cannot be stored. */
  add(message: InboxMessage): ToastId;
  /** Marks one item as read. */
  markRead(id: ToastId): void;
  /** Marks one item as unread. */
  markUnread(id: ToastId): void;
  /** Marks every item as read. */
  markAllRead(): void;
  /** Removes one item. */
  remove(id: ToastId): void;
  /** Removes every item. */
  clear(): void;
  /** The same object for as long as nothing changes. */
  getState(): InboxState;
  /** Calls back once after each tick's changes, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Resolves once it has loaded and every change so far is stored; rejects if storage fails. */
  flush(): Promise<void>;
}
