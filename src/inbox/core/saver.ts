import { LocalCopy } from './localCopy';
import { writeMakingRoom } from './makeRoom';
import type { Setup } from './options';
import { placeIn, type Place } from './place';
import { dropped } from './records';
import { nothingStored, StoredInbox, type Stored } from './storage';

export type Edit = (copy: LocalCopy) => void;

/** Two tabs that keep writing over each other leave the rest to their next change. */
const MOST_ROUNDS = 4;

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

  save(): Promise<void> {
    return this.place.takeTurn(async () => {
      for (let round = 0; round < MOST_ROUNDS; round++) {
        const written = await this.readAndWrite();
        if (!written) return;
        // Another tab may have read before this write, and written after it.
        const found = await this.stored.readHead().catch(() => written);
        this.place.see(found);
        if (!found || found === written) return;
      }
    });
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
    const stored = await this.stored.read().then(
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
    this.isLoaded = true;
    this.onChange();
    return stored;
  }
}
