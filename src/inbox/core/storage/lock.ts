import { createId } from '../model/message';
import type { InboxStorage } from '../types';
import { withWebLock } from '../webLock';

/** A tab that hangs with the lock delays the others this long. */
const LOCK_WAIT_MS = 5000;

/** One key of one storage, shared by all the inboxes in this app that use it. */
export class StorageLock {
  /** It changes when the storage is found wiped, since whatever comes next may be another user's. */
  session = createId();
  /** The keys whose last read failed, with the error. */
  readonly failedReads = new Map<string, unknown>();
  private hasValue = false;
  private last: Promise<unknown> = Promise.resolve();

  constructor(readonly key: string) {}

  /** Runs a read and its write with no other write between them, from this tab or another. */
  hold(work: () => Promise<void>): Promise<void> {
    const turn = this.last.then(() => withWebLock(`melba:storage:${this.key}`, LOCK_WAIT_MS, work));
    this.last = turn.catch(() => {});
    return turn;
  }

  /** Takes note of the text that is under the key. One that has vanished means a wipe. */
  observe(text: string): void {
    if (this.hasValue && !text) this.session = createId();
    this.hasValue = text !== '';
  }
}

const locks = new WeakMap<InboxStorage, Map<string, StorageLock>>();

export function lockFor(storage: InboxStorage, key: string): StorageLock {
  const byKey = locks.get(storage) ?? new Map<string, StorageLock>();
  const lock = byKey.get(key) ?? new StorageLock(key);
  locks.set(storage, byKey.set(key, lock));
  return lock;
}
