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
  /** Its date, by which it is placed: ms since 1970, a `Date` or an ISO text. @default now, and first */
  createdAt?: number | string | Date;
  /** Whether it has been read. @default false */
  read?: boolean;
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
  /** Whether the service's items are being loaded. It is missing where there is no `remote`. */
  refreshing?: boolean;
}

export const NOT_LOADED: InboxState = { items: [], unread: 0, ready: false };

/** `localStorage`, AsyncStorage, or anything else with these two methods. */
export interface InboxStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  /** Without it, a key that is no longer needed is set to the empty text. */
  removeItem?(key: string): unknown;
}

/** The app's own service. */
export interface InboxRemote {
  /** Resolves to all the service's items, newest first. */
  load(): PromiseLike<readonly (InboxMessage & { id: ToastId })[]>;
  /** Takes what has changed here. It must throw or reject if the service has not taken it. */
  store(changes: { changed: InboxItem[]; removed: ToastId[] }): unknown;
}

export interface InboxOptions {
  /** Where the items are kept. @default `localStorage` where it exists, or else memory */
  storage?: InboxStorage;
  /** The key that they are kept under. @default 'melba.inbox' */
  key?: string | number;
  /** A service to keep in step with. @default none */
  remote?: InboxRemote;
  /** How many items are kept; past it, the oldest read ones go first. @default 500 */
  limit?: number;
  /** Hears of a failure of the storage or the service, and of data that cannot be used. @default logs it */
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
  /** Loads the service's items, or else reads the storage again. A failure goes to `onError`. */
  refresh(): Promise<void>;
  /** Ends every listener and retry, and refuses later changes. It settles as `flush` does. */
  close(): Promise<void>;
}
