import { isAmount, isFunction, isObject, isString, keepValid } from '../../toast/core/input/checks';
import { reuse } from '../../toast/core/reuse';
import { attempt } from '../../toast/core/report';
import { serialize } from './format';
import { Ledger } from './localCopy';
import { readMessage } from './message';
import { newestFirst } from './records';
import { createScheduler } from './scheduler';
import { NOT_LOADED, type InboxOptions, type InboxState, type InboxStore } from './types';
import { createVault, defaultStorage } from './storage';

type Edit = (ledger: Ledger) => void;

const OPTION_CHECKS = {
  storage: (value: unknown) => isObject(value) && [value.getItem, value.setItem].every(isFunction),
  key: isString,
  limit: (value: unknown) => isAmount(value) && value >= 1,
  onError: isFunction,
};

/** Makes a list of messages that is kept in storage. */
export function createInbox(options?: InboxOptions): InboxStore {
  const {
    storage = defaultStorage(),
    key = 'melba.inbox',
    limit = 500,
    onError = (error: Error) => console.error('[melba]', error),
  } = keepValid<InboxOptions>(options, OPTION_CHECKS, 'inbox option');
  const report = (error: unknown) => void attempt(() => onError(error as Error));
  const read = createVault(storage, key, report);
  const sync = createScheduler(readAndWrite, report);
  const listeners = new Set<() => void>();

  let ledger = new Ledger();
  /** The edits made before the load, which are made again on what it brings. */
  let early: Edit[] | undefined = [];
  let state = NOT_LOADED;
  let isStale = false;
  let isTelling = false;

  // Reading the state takes a pass over every item, so listeners hear once a tick.
  function changed(): void {
    isStale = true;
    if (isTelling) return;
    isTelling = true;
    void Promise.resolve().then(() => {
      isTelling = false;
      listeners.forEach(attempt);
    });
  }

  function getState(): InboxState {
    if (!isStale) return state;
    isStale = false;
    ledger.trim(limit);
    const items = newestFirst(ledger.records).flatMap(({ item }) => item ?? []);
    const unread = items.filter((item) => !item.read).length;
    return (state = reuse(state, { items: reuse(state.items, items), unread, ready: !early }));
  }

  // Every write starts from a fresh read, so it keeps what another tab has stored meanwhile.
  async function readAndWrite(): Promise<void> {
    const stored = await read();
    if (early) ledger = new Ledger();
    if (stored.problem) ledger.claimAll();
    ledger.adopt(stored.records);
    early?.forEach((edit) => edit(ledger));
    early = undefined;
    changed();

    if (!ledger.hasChanges() && !stored.problem) return;
    ledger.trim(limit);
    const finish = ledger.startSaving();
    const text = serialize(ledger.records, limit);
    if (text !== stored.text) await stored.write(text);
    finish();
  }

  function apply(edit: Edit): void {
    edit(ledger);
    early?.push(edit);
    changed();
    void sync();
  }

  globalThis.addEventListener?.('storage', (event) => {
    if (event.key === null || event.key === key) void sync();
  });
  void sync();

  return {
    add(message) {
      const content = readMessage(message);
      const createdAt = Date.now();
      apply((own) => own.add(content, createdAt));
      return content.id;
    },
    markRead: (id) => apply((own) => own.mark(id, true)),
    markUnread: (id) => apply((own) => own.mark(id, false)),
    markAllRead: () => apply((own) => own.records.forEach(({ id }) => own.mark(id, true))),
    remove: (id) => apply((own) => own.remove(id)),
    clear: () => apply((own) => own.records.forEach(({ id }) => own.remove(id))),
    getState,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    flush: sync,
  };
}
