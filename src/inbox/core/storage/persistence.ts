// Keeps the contents and the storage in step.
//
// Invariants:
// - The contents are what was last read, with the edits that it lacks applied in order. The stored
//   text names each inbox's last edit, so an edit that another tab wrote over is applied again.
// - Every write follows a read, under one lock. Nothing is written over what could not be read,
//   except by `clear()`.
// - `save()` resolves only once the storage has accepted every edit that was made before the call.
// - A wipe is the key vanishing from the storage by another's doing, as when an app clears its
//   storage at log-out. It starts a new session, so that the next user gets nothing of the last.
//   Only the app's own calls since the last read, which are still unstored, carry over.
import { boundFor, evict, trimItems, trimQueue, trimTombstones } from '../model/limits';
import {
  emptyContents,
  isSameJson,
  lastStampOf,
  mergeInto,
  put,
  type Contents,
  type Edit,
  type EditContext,
} from '../model/records';
import type { Setup } from '../options';
import { summarize } from '../summarize';
import type { Writers } from './format';
import { Layout, type Stored } from './layout';
import { lockFor, type StorageLock } from './lock';
import { writeMakingRoom } from './makeRoom';

/** A tab without the lock may write over an edit, so a stored edit is kept this long. */
const REPLAY_WINDOW_MS = 10_000;
/** Two tabs that keep writing over each other stop after this many writes, and retry later. */
const MAX_WRITES = 8;
const MAX_WRITERS = 8;

interface LoggedEdit {
  number: number;
  apply(contents: Contents): void;
  /** The app made the call, so it may be the next user's if the storage has just been wiped. */
  isFromApp: boolean;
  storedAt?: number;
}

/**
 * The saves that are under way, each with the inboxes that wrote its key in the meantime. Two
 * storage objects can wrap one storage, and without Web Locks they do not share a lock. So
 * those inboxes save again afterwards, in case this save wrote over theirs.
 */
const overlaps = new Map<Persistence, Set<Persistence>>();

export class Persistence {
  contents = emptyContents();
  isLoaded = false;
  isClosed = false;
  /** How many wipes have been found. */
  wipes = 0;
  readonly lock: StorageLock;
  private layout: Layout;
  private session: string;
  private claims: { session: string }[] = [];
  private writer = `w${Math.random().toString(36).slice(2, 8)}`;
  private writers: Writers = {};
  private log: LoggedEdit[] = [];
  private editCount = 0;
  private editCountAtRead = 0;
  private lastStamp = 0;
  private pendingClears = 0;

  constructor(
    private setup: Setup,
    private onChange: () => void,
  ) {
    this.lock = lockFor(setup.storage, setup.key);
    this.session = this.lock.session;
    this.layout = new Layout(setup, this.lock.failedReads);
  }

  nextStamp(): number {
    return (this.lastStamp = Math.max(Date.now(), Math.floor(this.lastStamp) + 1));
  }

  edit(edit: Edit, isFromApp = false): void {
    const { remote, limit } = this.setup;
    const stamp = this.nextStamp();
    const context: EditContext = { now: Date.now(), stamp, hasRemote: Boolean(remote), limit };
    const apply = (contents: Contents) => edit(contents, context);
    apply(this.contents);
    this.log.push({ number: ++this.editCount, apply, isFromApp });
  }

  /** Makes the next save erase every copy of the items, even if the storage cannot be read. */
  requestClear(): void {
    this.pendingClears += 1;
  }

  /**
   * Returns the session that the present moment belongs to. The next read corrects the returned
   * object if it finds that the storage had been wiped by then.
   */
  claim(): { session: string } {
    const claim = { session: this.lock.session };
    if (!this.isLoaded || this.editCount > this.editCountAtRead) this.claims.push(claim);
    return claim;
  }

  async save(): Promise<void> {
    const overlapping = new Set<Persistence>();
    await this.lock.hold(async () => {
      overlaps.set(this, overlapping);
      const hasWritten = await this.writeUntilVerified().finally(() => overlaps.delete(this));
      if (!hasWritten) return overlapping.clear();
      for (const [other, writers] of overlaps)
        if (other.lock.key === this.lock.key) writers.add(this);
    });
    for (const other of overlapping) await other.save().catch(other.setup.report);
  }

  /** Resolves to whether it wrote anything. */
  private async writeUntilVerified(): Promise<boolean> {
    for (let writes = 0; writes < MAX_WRITES; writes++) {
      const clears = this.pendingClears;
      const couldRead = await this.read(clears > 0);
      const hasWritten = await this.write(clears > 0, !couldRead);
      this.pendingClears -= clears;
      if (!hasWritten) return writes > 0;

      // Another tab may have read before this write, and written after it.
      this.lock.observe(this.layout.head);
      const found = await this.layout.readHead().catch(() => this.layout.head);
      if (found === this.layout.head && !this.layout.needsRepair) return true;
    }
    throw new Error("The inbox's storage does not keep what is written to it.");
  }

  /** Resolves to whether the storage could be read, which a clear can do without. */
  private async read(isClearing: boolean): Promise<boolean> {
    const { editCount } = this;
    const read = () => this.layout.read(isClearing);
    // A clear tries twice, since the service has to hear which items there were.
    // The result is `null` if the storage is unreadable, and `undefined` if it has not changed.
    const stored = await (isClearing
      ? read()
          .catch(read)
          .catch(() => null)
      : read());
    if (stored !== null) this.lock.observe(this.layout.head);

    const isWiped = this.isLoaded && this.session !== this.lock.session;
    const keeps = ({ storedAt, isFromApp, number }: LoggedEdit) =>
      isWiped
        ? isFromApp && !storedAt && number > this.editCountAtRead && !this.isClosed
        : !storedAt || Date.now() - storedAt < REPLAY_WINDOW_MS;
    this.log = this.log.filter(keeps);
    if (isWiped) this.wipes += 1;

    if (stored?.isDamaged && this.isLoaded && !isWiped) mergeInto(this.contents, stored.contents);
    else if (stored || isWiped) this.adopt(stored ?? { contents: emptyContents(), writers: {} });
    if (stored || isWiped || !this.isLoaded) this.onChange();

    this.editCountAtRead = editCount;
    this.session = this.lock.session;
    for (const claim of this.claims.splice(0)) claim.session = this.session;
    this.isLoaded = true;
    return stored !== null;
  }

  private adopt({ contents, writers }: Omit<Stored, 'isDamaged'>): void {
    for (const edit of this.log) {
      if (edit.number <= (writers[this.writer] ?? 0)) continue;
      edit.storedAt = undefined;
      edit.apply(contents);
    }
    for (const record of contents.records.values()) {
      this.lastStamp = Math.max(this.lastStamp, lastStampOf(record));
      // An item that has not changed stays the same object, so that its row can skip rendering.
      const item = this.contents.records.get(record.id)?.item;
      if (item && isSameJson(item, record.item)) put(contents, { ...record, item });
    }
    this.lastStamp = Math.max(this.lastStamp, contents.listedAt ?? 0);
    this.contents = contents;
    this.writers = writers;
  }

  /** Resolves to whether it wrote anything. */
  private async write(isClearing: boolean, isForced: boolean): Promise<boolean> {
    const { layout, setup } = this;
    if (!isClearing && !layout.needsRepair && this.log.every(({ storedAt }) => storedAt))
      return false;
    if (!isClearing) await layout.backUpDamage();
    this.trim();

    // Edits go on while the storage works, so it is given a copy.
    const snapshot = { ...this.contents, records: new Map(this.contents.records) };
    const unstored = new Set(this.log.filter(({ storedAt }) => !storedAt));
    const others = Object.entries(this.writers).filter(([writer]) => writer !== this.writer);
    const writers = {
      ...Object.fromEntries(others.slice(1 - MAX_WRITERS)),
      [this.writer]: this.editCount,
    };
    let hasWritten = false;
    const dropped = await writeMakingRoom(snapshot, async (contents) => {
      if (await layout.write(contents, writers, isForced)) hasWritten = true;
    });

    if (hasWritten) this.writers = writers;
    // An edit that changed nothing is not in the stored count, and must not be applied again.
    else this.log = this.log.filter((edit) => !unstored.has(edit));
    // A fake clock can stand at 0, which would read as not stored.
    for (const edit of unstored) edit.storedAt = Date.now() || 1;
    if (isClearing) await layout.eraseCopies();

    if (dropped.length > 0) {
      const { contents } = this;
      for (const record of dropped)
        if (contents.records.get(record.id) === record) evict(contents, record);
      this.onChange();
      const effect = `${dropped.length} of its oldest read items were dropped`;
      setup.report(new Error(`The inbox's storage is full, so ${effect}.`));
    }
    return hasWritten;
  }

  private trim(): void {
    const { limit, report } = this.setup;
    const lost = trimQueue(this.contents, limit);
    trimItems(this.contents, limit);
    trimTombstones(this.contents, limit);
    if (lost.length === 0) return;
    const cause = `The inbox keeps unsent changes for at most ${boundFor(limit)} items`;
    const ids = summarize(lost.map((id) => `"${id}"`));
    report(
      new Error(`${cause}, so the oldest ${lost.length} were dropped and will not be sent: ${ids}`),
    );
  }
}
