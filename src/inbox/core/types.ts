import type { ToastId, ToastType } from '../../toast/core/types';

export interface InboxMessage {
  /** The first line; an `Error` gives its message. */
  title: string | { message: string };
  /** The text under the title. @default none */
  description?: string | { message: string };
  /** Picks the icon. @default 'default' */
  type?: ToastType;
  /** An image, such as an avatar, in place of the type's icon. @default none */
  icon?: { uri: string };
  /** Any value of your own that JSON can hold. @default none */
  data?: unknown;
  /** Names the item, so that a later `add` updates it. @default generated */
  id?: ToastId;
  /** Its date, by which it is sorted: ms since 1970, a `Date` or an ISO text. @default now, and first */
  createdAt?: number | string | Date;
  /** Whether it has been read; 1 and 0 work too. @default false */
  read?: boolean | number;
}

export interface InboxItem {
  /** Identifies the item in calls such as `markRead`. */
  id: ToastId;
  /** Picks the icon. */
  type: ToastType;
  /** The first line. */
  title: string;
  /** The text under the title. */
  description?: string;
  /** An image that is drawn in place of the type's icon. */
  icon?: { uri: string };
  /** The app's own value, after a trip through JSON. */
  data?: unknown;
  /** Whether it has been read. */
  read: boolean;
  /** When it was first added, in ms since 1970. */
  createdAt: number;
}

export interface InboxState {
  /** Newest first. */
  items: readonly InboxItem[];
  /** How many items are unread. If the service gives a count, pages not yet loaded are included. */
  unread: number;
  /** Whether what was stored has loaded. */
  ready: boolean;
  /** Whether the service's items are being loaded. It is missing where there is no `remote`. */
  refreshing?: boolean;
  /** Whether `loadMore()` would bring more items. It is missing where there is no `remote`. */
  hasMore?: boolean;
  /** Whether the next page is being loaded. It is missing where there is no `remote`. */
  loadingMore?: boolean;
  /** Why the last load from the service failed, until one succeeds. */
  error?: Error;
}

export const NOT_LOADED: InboxState = { items: [], unread: 0, ready: false };

/** `localStorage`, AsyncStorage, or anything else with these two methods. */
export interface InboxStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  /** Without it, a key that is no longer needed is set to the empty text. */
  removeItem?(key: string): unknown;
}

type ListedItem = InboxMessage & { id: ToastId };

export interface InboxPage<Cursor = string> {
  /** Newest first. */
  items: readonly ListedItem[];
  /** The `cursor` of the next page. Leave it out on the last page. */
  next?: Cursor | null;
  /** How many of all the service's items are unread. @default counted from the loaded items */
  unread?: number | null;
}

/** What the user has done since the last batch that the service took. */
export interface InboxChanges {
  /** The ids of the items that were marked as read. */
  read: ToastId[];
  /** The ids of the items that were marked as unread. */
  unread: ToastId[];
  /** The ids of the items that were removed. */
  removed: ToastId[];
  /** The items that were added or edited here. */
  written: InboxItem[];
  /** The items that were marked, added or edited, for a service that stores whole items. */
  changed: InboxItem[];
  /** After `markAllRead()` with pages: every item created at or before this time, in ms, is read. */
  readAll?: number;
}

/** The app's own service. A request's `signal` aborts after 30 s, or when the inbox closes. */
export interface InboxRemote<Cursor = string> {
  /** Resolves to a page, or to an array of all the items, newest first. The first page has no `cursor`. */
  load(request: {
    cursor?: Cursor;
    signal: AbortSignal;
  }): PromiseLike<readonly ListedItem[] | InboxPage<Cursor>>;
  /** Sends one batch. It must throw or reject on failure, with the HTTP `status` if there is one. */
  store(changes: InboxChanges, request: { signal: AbortSignal }): unknown;
}

export interface InboxOptions<Cursor = string> {
  /** Where the items are kept. @default `localStorage` where it exists, or else memory */
  storage?: InboxStorage;
  /** The key that they are kept under. @default 'melba.inbox' */
  key?: string | number;
  /** A service to sync with. @default none */
  remote?: InboxRemote<Cursor>;
  /** How many items are kept; past it, the oldest read ones go first. @default 500 */
  limit?: number;
  /** Runs when the storage or the service fails, or data cannot be used. @default logs it */
  onError?: (error: Error) => void;
}

export interface InboxStore {
  /**
   * Adds or updates an item and returns its id; throws if the item cannot be stored.
   *
   * @example
   * const id = inbox.add({ title: 'Order shipped', data: { orderId: 42 } });
   */
  add(message: InboxMessage): ToastId;
  /**
   * Stores a push from the service. It is not sent back there, and a repeat changes nothing.
   *
   * @example
   * socket.on('message', (item) => inbox.receive(item));
   */
  receive(item: InboxMessage): ToastId;
  /**
   * Marks one item as read.
   *
   * @example
   * inbox.markRead(item.id);
   */
  markRead(id: ToastId): void;
  /**
   * Marks one item as unread.
   *
   * @example
   * inbox.markUnread(item.id);
   */
  markUnread(id: ToastId): void;
  /**
   * Marks every item as read.
   *
   * @example
   * <Button title="Mark all read" onPress={() => inbox.markAllRead()} />
   */
  markAllRead(): void;
  /**
   * Removes one item.
   *
   * @example
   * inbox.remove(item.id);
   */
  remove(id: ToastId): void;
  /**
   * Removes every item.
   *
   * @example
   * <Button title="Clear" onPress={() => inbox.clear()} />
   */
  clear(): void;
  /**
   * Returns the current state, which is the same object for as long as nothing changes.
   *
   * @example
   * const { items, unread } = inbox.getState();
   */
  getState(): InboxState;
  /**
   * Calls back once after each tick's changes, until the returned function is called.
   *
   * @example
   * const unsubscribe = inbox.subscribe(() => setBadgeCount(inbox.getState().unread));
   */
  subscribe(listener: () => void): () => void;
  /**
   * Resolves once it has loaded and every change so far is stored; rejects if storage fails.
   *
   * @example
   * inbox.add({ title: 'Export finished' });
   * await inbox.flush();
   */
  flush(): Promise<void>;
  /**
   * Loads the service's items, or else reads the storage again. A failure goes to `onError`.
   *
   * @example
   * AppState.addEventListener('change', (state) => state === 'active' && inbox.refresh());
   */
  refresh(): Promise<void>;
  /**
   * Loads the service's next page. Calls made meanwhile share it. A failure goes to `onError`.
   *
   * @example
   * if (inbox.getState().hasMore) await inbox.loadMore();
   */
  loadMore(): Promise<void>;
  /**
   * Ends every listener, request and retry, and refuses later changes. It settles as `flush` does.
   *
   * @example
   * await inbox.close();
   * inbox = createInbox({ key: `inbox.${nextUser.id}` });
   */
  close(): Promise<void>;
}
