// Joins the three parts of an inbox: `model/` says what it holds, `storage/` keeps that on the
// device, and `sync/` keeps it in step with the app's service.
import { createEmitter } from '../../toast/core/emitter';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';
import { attempt } from '../../toast/core/report';
import type { ToastId } from '../../toast/core/types';
import { inboxInternals } from './internals';
import { add, clear, mark, markAllRead, remove } from './model/actions';
import { trimItems } from './model/limits';
import { readMessage } from './model/message';
import { receive } from './model/push';
import { newestFirst, type Edit } from './model/records';
import { readSetup } from './options';
import { withRetries } from './retry';
import { Persistence } from './storage/persistence';
import { createLoader } from './sync/loader';
import { createSender, type Sender } from './sync/sender';
import {
  NOT_LOADED,
  type InboxMessage,
  type InboxOptions,
  type InboxState,
  type InboxStore,
} from './types';
import { setLeaving } from './webLock';

/**
 * Makes a list of messages that is kept in storage.
 *
 * @example
 * const inbox = createInbox({ storage: AsyncStorage, key: `inbox.${userId}` });
 * inbox.add({ title: 'Your order has shipped' });
 */
export function createInbox<Cursor = string>(options?: InboxOptions<Cursor>): InboxStore {
  const setup = readSetup(options);
  const { key, limit, remote, report, configError } = setup;
  const listeners = createEmitter();
  let state = NOT_LOADED;
  let emitted = state;
  let isStale = false;
  let isEmitQueued = false;
  let closing: Promise<void> | undefined;

  const persistence = new Persistence(setup, onChange);
  const saving = withRetries(
    () => (configError ? Promise.reject(configError) : persistence.save()),
    report,
  );
  const save = () => saving.run().catch(() => {});
  const sync = remote && { remote, persistence, key, limit, save, onChange, report };
  const loader = sync && createLoader(sync, () => Boolean(sender?.isSending()));
  const sender: Sender | undefined = sync && createSender(sync, () => void loader?.refresh());

  // Working out the state takes a pass over every item, so listeners are called once a tick.
  function onChange(): void {
    isStale = true;
    if (isEmitQueued) return;
    isEmitQueued = true;
    void Promise.resolve().then(() => {
      isEmitQueued = false;
      if (listeners.hasListeners() && emitted !== getState()) {
        emitted = state;
        listeners.emit();
      }
      sender?.wake();
    });
  }

  function getState(): InboxState {
    if (!isStale) return state;
    isStale = false;
    const { contents, isLoaded } = persistence;
    const items = trimItems(contents, limit).flatMap(({ item }) => item ?? []);
    const paging = loader && contents.paging;
    const unread = items.filter(({ read }) => !read).length + (paging?.unreadElsewhere ?? 0);
    return (state = keepIfShallowEqual(state, {
      items: keepIfShallowEqual(state.items, items),
      unread: Math.max(0, unread),
      ready: isLoaded,
      ...(loader && { ...loader.getState(), hasMore: !!paging?.hasMore && items.length < limit }),
    }));
  }

  function expectOpen(): void {
    if (closing) throw new Error('The inbox is closed, so it cannot be changed. Create a new one.');
  }

  function change(edit: Edit): void {
    expectOpen();
    persistence.edit(edit, true);
    onChange();
    saving.runSoon();
  }

  function changeWith(action: typeof add, given: InboxMessage): ToastId {
    expectOpen();
    const message = readMessage(given, report);
    change((contents, context) => action(contents, message, context));
    return message.content.id;
  }

  /** Applies to the items that the user has now, and not to one that another tab adds meanwhile. */
  function changeAll(action: typeof clear): void {
    const had = persistence.isLoaded ? newestFirst(persistence.contents) : undefined;
    change((contents, context) => action(contents, had ?? newestFirst(contents), context));
  }

  function onStorage(event: StorageEvent): void {
    if (event.key !== null && event.key !== key) return;
    // The wipe is noted now, since the next user may have stored something by the time of the read.
    if (event.storageArea === setup.storage && !event.newValue) persistence.lock.observe('');
    void saving.run();
  }

  const pageEvents = Object.entries({
    storage: onStorage as EventListener,
    pagehide: () => setLeaving(true),
    pageshow: () => setLeaving(false),
  });

  function close(): Promise<void> {
    if (closing) return closing;
    persistence.isClosed = true;
    isStale = true;
    for (const [type, listener] of pageEvents) globalThis.removeEventListener?.(type, listener);
    saving.stop();
    loader?.close();
    const call = sender?.close();
    // The second save stores the call's outcome, so that a batch that was taken is not sent again.
    return (closing = call ? Promise.all([save(), call]).then(saving.run) : saving.run());
  }

  const inbox: InboxStore = {
    add: (message) => changeWith(add, message),
    receive: (item) => changeWith(receive, item),
    markRead: (id) => change((contents, context) => mark(contents, id, true, context)),
    markUnread: (id) => change((contents, context) => mark(contents, id, false, context)),
    markAllRead: () => changeAll(markAllRead),
    remove: (id) => change((contents, context) => remove(contents, id, context)),
    clear() {
      changeAll(clear);
      persistence.requestClear();
    },
    getState,
    subscribe: (listener) => listeners.subscribe(() => closing || attempt(listener)),
    flush: () => closing ?? saving.run(),
    async refresh() {
      expectOpen();
      sender?.sendNow();
      await (loader ? loader.refresh() : save());
    },
    async loadMore() {
      expectOpen();
      await loader?.loadMore();
    },
    close,
  };

  inboxInternals.set(inbox, {
    lock: persistence.lock,
    isClosed: () => persistence.isClosed,
    claim: () => persistence.claim(),
  });
  for (const [type, listener] of pageEvents) globalThis.addEventListener?.(type, listener);
  // A configuration error is not retried.
  if (configError) saving.stop();
  void save();
  return inbox;
}
