import { LocalCopy } from './localCopy';
import { writeMakingRoom } from './makeRoom';
import type { Setup } from './options';
import { placeIn, type Place } from './place';
import { dropped } from './records';
import { nothingStored, StoredInbox, type Stored } from './storage';

export type Edit = (copy: LocalCopy) => void;

/** Two tabs that keep writing over each other leave the rest to their next change. */
const MOST_ROUNDS = 4;

/**
 * The savers that are at work, each with those of its key that have written meanwhile. Two storage
 * objects can stand for one storage, and then they do not take turns.
 */
const atWork = new Map<Saver, Set<Saver>>();

/** Keeps the local copy and the storage in step. */
export class Saver {
  copy: LocalCopy;
  place: Place;
  isLoaded = false;
  /** Nothing may be stored after a wipe, not even the last edits. */
  isClosed = false;
  private stored: StoredInbox;
  private owner: string;
  /** The edits since the last read, which are made again if that brings another inbox. */
  private recent: Edit[] = [];
  private claims: { owner: string }[] = [];
  private clears = 0;

  constructor(
    private setup: Setup,
    private onChange: () => void,
  ) {
    const { storage, key, limit, remote, report } = setup;
    this.copy = new LocalCopy(remote !== undefined);
    this.place = placeIn(storage, key);
    this.owner = this.place.owner;
    this.stored = new StoredInbox(storage, key, limit, report);
  }

  edit(edit: Edit): void {
    edit(this.copy);
    this.recent.push(edit);
  }

  clear(): void {
    this.clears += 1;
    this.edit((copy) => copy.records.forEach(({ id }) => copy.remove(id)));
  }

  claim(): { owner: string } {
    const claim = { owner: this.place.owner };
    if (!this.isLoaded || this.recent.length > 0) this.claims.push(claim);
    return claim;
  }

  async save(): Promise<void> {
    const overtaken = new Set<Saver>();
    await this.place.takeTurn(async () => {
      atWork.set(this, overtaken);
      try {
        if (!(await this.writeUntilItHolds())) return overtaken.clear();
        for (const [other, earlier] of atWork) {
          if (other !== this && other.place.key === this.place.key) earlier.add(this);
        }
      } finally {
        atWork.delete(this);
      }
    });
    for (const other of overtaken) await other.save().catch(other.setup.report);
  }

  /** Returns whether it wrote anything. */
  private async writeUntilItHolds(): Promise<boolean> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const written = await this.readAndWrite();
      if (!written) return round > 0;
      // Another tab may have read before this write, and written after it.
      const found = await this.stored.readHead().catch(() => written);
      this.place.see(found);
      if (!found || found === written) break;
    }
    return true;
  }

  /** Every write starts from a fresh read, so it keeps what another tab has stored meanwhile. */
  private async readAndWrite(): Promise<string | undefined> {
    const { clears } = this;
    const stored = await this.read(clears > 0);
    const { copy } = this;
    if (!copy.hasChanges() && stored.damaged.length === 0 && !stored.hasStrays && !clears) return;

    if (!clears) await this.stored.putAside(stored);
    copy.trim(this.setup.limit);
    const finish = copy.startSaving();
    let last = stored;
    let head: string | undefined;
    const gaveWay = await writeMakingRoom(copy.records, async (records) => {
      // A write before this one may have changed which parts are in use.
      if (head !== undefined) last = await this.stored.read();
      head = (await this.stored.write(last, records)) ?? head;
      await this.stored.sweep({ ...last, hasStrays: stored.hasStrays }, head, clears > 0);
    });
    finish();
    this.clears -= clears;

    for (const record of gaveWay)
      if (copy.records.get(record.id) === record) copy.put(dropped(record));
    if (gaveWay.length > 0) {
      this.onChange();
      this.setup.report(
        new Error(
          `The inbox's storage is full, so ${gaveWay.length} of its oldest read items gave way.`,
        ),
      );
    }
    return head;
  }

  private async read(isClearing: boolean): Promise<Stored> {
    const editsBefore = this.recent.length;
    // Only what fails twice is given up for a clear, since the service has to hear what it held.
    const first = this.stored.read();
    const stored = await (isClearing ? first.catch(() => this.stored.read()) : first).then(
      (found) => {
        this.place.see(found.texts[0]!);
        return found;
      },
      (error: unknown) => {
        // What is about to be cleared need not be read.
        if (!isClearing) throw error;
        return nothingStored();
      },
    );

    const isWiped = this.isLoaded && this.owner !== this.place.owner;
    const startsAfresh = isWiped || !this.isLoaded;
    if (startsAfresh) this.copy = new LocalCopy(this.setup.remote !== undefined);
    if (stored.damaged.length > 0) this.copy.claimAll();
    this.copy.adopt(stored.records);
    if (startsAfresh && !(isWiped && this.isClosed)) this.recent.forEach((edit) => edit(this.copy));

    this.recent = this.recent.slice(editsBefore);
    this.owner = this.place.owner;
    for (const claim of this.claims.splice(0)) claim.owner = this.owner;
    this.isLoaded = true;
    this.onChange();
    return stored;
  }
}
