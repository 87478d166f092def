import { isAmount, isFunction, isObject, isString, keepValid } from '../../toast/core/input/checks';
import { attempt } from '../../toast/core/report';
import { reuse } from '../../toast/core/reuse';
import { serialize } from './format';
import { LocalCopy } from './localCopy';
import { readMessage } from './message';
import { newestFirst } from './records';
import { withRetries } from './retry';
import { createReader, defaultStorage } from './storage';
import { NOT_LOADED, type InboxOptions, type InboxState, type InboxStore } from './types';

type Edit = (copy: LocalCopy) => void;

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
  const read = createReader(storage, key, report);
  const sync = withRetries(readAndWrite, report);
  const listeners = new Set<() => void>();

  let copy = new LocalCopy();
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
    copy.trim(limit);
    const items = newestFirst(copy.records).flatMap(({ item }) => item ?? []);
    const unread = items.filter((item) => !item.read).length;
    return (state = reuse(state, { items: reuse(state.items, items), unread, ready: !early }));
  }

  // Every write starts from a fresh read, so it keeps what another tab has stored meanwhile.
  async function readAndWrite(): Promise<void> {
    const stored = await read();
    if (early) copy = new LocalCopy();
    if (stored.problem) copy.claimAll();
    copy.adopt(stored.records);
    early?.forEach((edit) => edit(copy));
    early = undefined;
    changed();

    if (!copy.hasChanges() && !stored.problem) return;
    copy.trim(limit);
    const finish = copy.startSaving();
    const text = serialize(copy.records, limit);
    if (text !== stored.text) await stored.write(text);
    finish();
  }

  function apply(edit: Edit): void {
    edit(copy);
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
