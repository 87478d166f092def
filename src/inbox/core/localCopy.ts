import type { ToastId } from '../../toast/core/types';
import type { Message } from './message';
import {
  beyondLimit,
  dropped,
  isSame,
  isUnsent,
  merge,
  NO_STANDING,
  removal,
  type InboxRecord,
  type Records,
} from './records';

/** Another tab may write over a change before it has seen it, so changes are kept this long. */
const GRACE = 10_000;

interface Change {
  record: InboxRecord;
  savedAt?: number;
}

/** What this tab believes the inbox holds, and which part of that is its own doing. */
export class LocalCopy {
  records: Records = new Map();
  private changes = new Map<ToastId, Change>();
  private lastStamp = 0;
  private lastAdded = 0;

  constructor(private hasRemote: boolean) {}

  add(message: Message, now: number): void {
    this.change(this.withMessage(message, now));
  }

  mark(id: ToastId, read: boolean): void {
    const record = this.records.get(id);
    if (!record?.item || record.item.read === read) return;
    this.change({ ...record, item: { ...record.item, read }, marked: this.stamp() });
  }

  remove(id: ToastId): void {
    const { item, remote } = this.records.get(id) ?? {};
    if (item) this.change(removal(id, this.stamp(), remote));
  }

  /** The record that a message makes, which is the one there is if it says nothing new. */
  withMessage({ content, read, createdAt }: Message, now: number, place?: number): InboxRecord {
    const known = this.records.get(content.id);
    const before = known?.item;
    const item = {
      ...content,
      read: read ?? false,
      createdAt: createdAt ?? before?.createdAt ?? now,
    };
    if (before && isSame({ ...before, read: item.read }, item)) {
      const isMarked = read !== undefined && read !== before.read;
      return isMarked ? { ...known, item, marked: this.stamp() } : known;
    }
    const stamp = this.stamp();
    const kept = before?.createdAt === item.createdAt ? known?.added : undefined;
    // With no date it goes first, whatever the clock and the dates of others say.
    const added = kept ?? createdAt ?? place ?? Math.max(stamp, Math.floor(this.lastAdded) + 1);
    const remote = known?.remote && {
      ...known.remote,
      isListed: !!before && known.remote.isListed,
    };
    return { id: item.id, item, added, edited: stamp, marked: stamp, remote };
  }

  /** A change that is made here, which the service has to hear of. */
  change(record: InboxRecord): void {
    if (record !== this.records.get(record.id))
      this.put(this.hasRemote ? this.unsent(record) : record);
  }

  unsent(record: InboxRecord): InboxRecord {
    return { ...record, remote: { ...NO_STANDING, ...record.remote, changed: this.stamp() } };
  }

  /** An item past the limit stays until the service has it. Returns those, which are not shown. */
  trim(limit: number): Set<InboxRecord> {
    const beyond = beyondLimit(this.records, limit);
    for (const record of beyond) if (!isUnsent(record)) this.put(dropped(record));
    return new Set(beyond.filter(isUnsent));
  }

  /** Takes what is stored, with this tab's recent changes on top. */
  adopt(stored: Records): void {
    for (const [id, { record, savedAt = Infinity }] of this.changes) {
      if (Date.now() - savedAt > GRACE) this.changes.delete(id);
      else stored.set(id, merge(stored.get(id), record));
    }
    for (const [id, record] of stored) {
      this.see(record);
      // An item that has not changed stays the same object, so that its row can skip rendering.
      const { item } = this.records.get(id) ?? {};
      if (item && isSame(item, record.item)) stored.set(id, { ...record, item });
    }
    this.records = stored;
  }

  /** Counts everything known as a change, since what is stored can no longer be trusted to have it. */
  claimAll(): void {
    this.records.forEach((record) => this.put(record));
  }

  hasChanges(): boolean {
    return this.changes.size > 0;
  }

  /** Returns a function to call once the changes made so far are stored. */
  startSaving(): () => void {
    const saving = [...this.changes.values()];
    return () => saving.forEach((change) => (change.savedAt ??= Date.now()));
  }

  put(record: InboxRecord): void {
    this.see(record);
    this.records.set(record.id, record);
    this.changes.set(record.id, { record });
  }

  /** Later than every stamp seen so far, whatever the clock says. */
  stamp(): number {
    return (this.lastStamp = Math.max(Date.now(), Math.floor(this.lastStamp) + 1));
  }

  private see({ item, added, edited, marked, remote }: InboxRecord): void {
    this.lastStamp = Math.max(this.lastStamp, edited, marked, remote?.changed ?? 0);
    if (item) this.lastAdded = Math.max(this.lastAdded, added);
  }
}
