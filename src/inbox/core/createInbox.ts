import { createEmitter } from '../../toast/core/emitter';
import { attempt } from '../../toast/core/report';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';
import type { ToastId } from '../../toast/core/types';
import { readMessage } from './message';
import { readSetup } from './options';
import { insideOf } from './place';
import { newestFirst } from './records';
import { linkToRemote } from './remote';
import { withRetries } from './retry';
import { Saver, type Edit } from './saver';
import { NOT_LOADED, type InboxOptions, type InboxStore, type InboxState } from './types';

/** Makes a list of messages that is kept in storage. */
export function createInbox(options?: InboxOptions): InboxStore {
  const setup = readSetup(options);
  const { key, limit, report, fault } = setup;
  const changes = createEmitter();
  const saver = new Saver(setup, changed);
  const saving = withRetries(() => (fault ? Promise.reject(fault) : saver.save()), report);
  const save = () => saving.run().catch(() => {});
  const link =
    setup.remote && linkToRemote(setup.remote, { saver, save, onChange: changed, report });

  let state = NOT_LOADED;
  let told = state;
  let isStale = false;
  let isTelling = false;
  let closing: Promise<void> | undefined;

  // Reading the state takes a pass over every item, so listeners hear once a tick.
  function changed(): void {
    isStale = true;
    if (isTelling) return;
    isTelling = true;
    void Promise.resolve().then(() => {
      isTelling = false;
      if (changes.hasListeners() && told !== getState()) {
        told = state;
        changes.emit();
      }
      link?.send();
    });
  }

  function getState(): InboxState {
    if (!isStale) return state;
    isStale = false;
    const unshown = saver.copy.trim(limit);
    const items = newestFirst(saver.copy.records).flatMap(
      (record) => (!unshown.has(record) && record.item) || [],
    );
    const unread = items.filter((item) => !item.read).length;
    const next = { items: keepIfShallowEqual(state.items, items), unread, ready: saver.isLoaded };
    return (state = keepIfShallowEqual(
      state,
      link ? { ...next, refreshing: link.isRefreshing() } : next,
    ));
  }

  function expectOpen(): void {
    if (closing) throw new Error('The inbox is closed, so it cannot be changed. Create a new one.');
  }

  function change(make: () => void): void {
    expectOpen();
    make();
    changed();
    saving.runSoon();
  }

  const apply = (edit: Edit) => change(() => saver.edit(edit));

  function applyTo(id: ToastId, edit: Edit): void {
    apply(edit);
    link?.repeatAfterList(id, saver.copy.records.has(id) ? undefined : edit);
  }

  function onStorage(event: StorageEvent): void {
    if (event.key !== null && event.key !== key) return;
    // The next user may have stored something by the time of the read.
    if (event.storageArea === setup.storage && !event.newValue) saver.place.see('');
    void saving.run();
  }

  function close(): Promise<void> {
    saver.isClosed = true;
    saving.stop();
    link?.close();
    globalThis.removeEventListener?.('storage', onStorage);
    isStale = true;
    return (closing ??= saving.run());
  }

  const inbox: InboxStore = {
    add(given) {
      expectOpen();
      const message = readMessage(given, report);
      const now = Date.now();
      applyTo(message.content.id, (copy) => copy.add(message, now));
      return message.content.id;
    },
    markRead: (id) => applyTo(id, (copy) => copy.mark(id, true)),
    markUnread: (id) => applyTo(id, (copy) => copy.mark(id, false)),
    markAllRead: () => apply((copy) => copy.records.forEach(({ id }) => copy.mark(id, true))),
    remove: (id) => applyTo(id, (copy) => copy.remove(id)),
    clear: () => change(() => saver.clear()),
    getState,
    subscribe: (listener) => changes.subscribe(() => closing || attempt(listener)),
    flush: () => closing ?? saving.run(),
    async refresh() {
      expectOpen();
      await (link ? link.refresh() : save());
    },
    close,
  };

  insideOf.set(inbox, {
    place: saver.place,
    isClosed: () => saver.isClosed,
    claim: () => saver.claim(),
  });
  globalThis.addEventListener?.('storage', onStorage);
  // No later try can mend a fault.
  if (fault) saving.stop();
  void inbox.refresh();
  return inbox;
}
