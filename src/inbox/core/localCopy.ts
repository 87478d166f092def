import type { ToastId } from '../../toast/core/types';
import type { Content } from './message';
import { beyondLimit, merge, removal, type InboxRecord, type Records } from './records';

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

  add(content: Content, createdAt: number): void {
    const { item: before, added } = this.records.get(content.id) ?? {};
    const item = { ...content, read: false, createdAt: before?.createdAt ?? createdAt };
    if (JSON.stringify(item) === JSON.stringify({ ...before, read: false })) return;
    const stamp = this.stamp();
    this.put({ id: item.id, item, added: before ? added! : stamp, edited: stamp, marked: stamp });
  }

  mark(id: ToastId, read: boolean): void {
    const record = this.records.get(id);
    if (!record?.item || record.item.read === read) return;
    this.put({ ...record, item: { ...record.item, read }, marked: this.stamp() });
  }

  remove(id: ToastId): void {
    if (this.records.get(id)?.item) this.put(removal(id, this.stamp()));
  }

  trim(limit: number): void {
    // Not a new stamp, so that two tabs that drop the same item agree.
    for (const { id, edited } of beyondLimit(this.records, limit)) this.put(removal(id, edited));
  }

  /** Takes what is stored, with this tab's recent changes on top. */
  adopt(stored: Records): void {
    for (const [id, { record, savedAt = Infinity }] of this.changes) {
      if (Date.now() - savedAt > GRACE) this.changes.delete(id);
      else stored.set(id, merge(stored.get(id), record));
    }
    for (const [id, record] of stored) {
      this.lastStamp = Math.max(this.lastStamp, record.edited, record.marked);
      // An item that has not changed stays the same object, so that its row can skip rendering.
      const known = this.records.get(id);
      if (known?.item && JSON.stringify(known) === JSON.stringify(record)) stored.set(id, known);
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

  private put(record: InboxRecord): void {
    this.records.set(record.id, record);
    this.changes.set(record.id, { record });
  }

  /** Later than every stamp seen so far, whatever the clock says. */
  private stamp(): number {
    return (this.lastStamp = Math.max(Date.now(), Math.floor(this.lastStamp) + 1));
  }
}
