// Which keys an inbox is stored under, and in which order they are written, so that a kill or a
// failure at any point loses no item.
//
// The head is under the inbox's key. A large inbox continues in parts, in one of two banks. If the
// inbox's key must not be written, the head goes under a fallback key, which a later run takes in.
import { countBytes, createId } from '../model/message';
import { mergeInto, type Contents } from '../model/records';
import type { Setup } from '../options';
import {
  bodyOf,
  headOpening,
  isNewerFormat,
  parse,
  PART_OPENING,
  partOpening,
  toBody,
  toRows,
  type Parts,
  type Row,
  type Writers,
} from './format';
import { Keys } from './keys';

/** AsyncStorage on Android writes a value of over 2 MB, and then cannot read it. */
const READABLE_BYTES = 2_000_000;
/** A storage that has read a value of this size has no such limit. */
const UNREADABLE_BYTES = 2 * 1024 * 1024;
/** The size at which a value is split, which leaves it room to grow when it is written in place. */
const SPLIT_BYTES = 1_400_000;

interface Values {
  /** The head, and then the parts. */
  texts: string[];
  parts?: Parts;
  /** The texts that could be read only in part. */
  damaged: string[];
}

export interface Stored {
  contents: Contents;
  writers: Writers;
  isDamaged: boolean;
}

type Opening = (parts: Parts | undefined) => string;

const partKey = (key: string, bank: string, number: number) => `${key}.part.${bank}${number}`;

function split(rows: Row[], maxBytes: number): Row[][] {
  const groups: Row[][] = [[]];
  let bytes = 0;
  for (const row of rows) {
    if (bytes > 0 && bytes + row.bytes > maxBytes) {
      groups.push([]);
      bytes = 0;
    }
    groups[groups.length - 1]!.push(row);
    bytes += row.bytes;
  }
  return groups;
}

/** Leaves each row in the value that holds it now, and adds new rows to the smallest value. */
function groupAsStored(rows: Row[], texts: string[]): Row[][] {
  const homes = new Map<unknown, number>();
  texts.forEach((text, index) =>
    parse(text).contents.records.forEach(({ id }) => homes.set(id, index)),
  );
  const lengths = texts.map(({ length }) => length);
  const smallest = lengths.indexOf(Math.min(...lengths));
  return texts.map((_, index) => rows.filter(({ id }) => (homes.get(id) ?? smallest) === index));
}

const toBodies = (groups: Row[][], contents: Contents) =>
  groups.map((rows, index) => toBody(rows, index === 0 ? contents : undefined));

export class Layout {
  private keys: Keys;
  private fallbackKey: string;
  /** The key that the head is under, once it has been read. */
  private headKey?: string;
  private values: Values = { texts: [''], damaged: [] };
  /** What is under the fallback key has been taken in, and is erased after the next write. */
  private fallbackValues?: Values;
  /** A write that was cut off may have left parts behind. */
  private mayHaveLeftovers = true;

  constructor(
    private setup: Setup,
    failedReads: Map<string, unknown>,
  ) {
    this.keys = new Keys(setup.storage, failedReads);
    this.fallbackKey = `${setup.key}.v1`;
  }

  get head(): string {
    return this.values.texts[0]!;
  }

  /** Whether the storage has to be written even if the contents have not changed. */
  get needsRepair(): boolean {
    const isInDoubt = this.keys.isInDoubt(this.key) && !this.keys.isUnknown(this.key);
    return isInDoubt || this.values.damaged.length > 0 || this.fallbackValues !== undefined;
  }

  readHead = (): Promise<string> => this.keys.read(this.key);

  /** Resolves to nothing if the storage is as it was last read or written. */
  async read(isClearing: boolean): Promise<Stored | undefined> {
    const { key, report } = this.setup;
    const own = await this.keys.read(key);
    const isNewer = own !== this.head && isNewerFormat(own);
    const headKey = isNewer || (this.keys.isUnknown(key) && !isClearing) ? this.fallbackKey : key;
    const head = headKey === key ? own : await this.keys.read(headKey);
    const isNewKey = headKey !== this.headKey;
    if (!isNewKey && head === this.head) return;

    const { contents, writers, values } = await this.readValues(headKey, head);
    // Another tab may have replaced the parts while they were being read.
    const isDamaged = values.damaged.length > 0;
    if (isDamaged && values.parts && (await this.keys.read(headKey)) !== head)
      return this.read(isClearing);

    const fallback = headKey === key && (isNewKey || values.parts || this.fallbackValues);
    const fallbackHead = fallback ? await this.keys.read(this.fallbackKey) : '';
    this.fallbackValues = undefined;
    // A storage that ignores its keys gives the same text for both.
    if (fallbackHead && fallbackHead !== head && !isNewerFormat(fallbackHead)) {
      const other = await this.readValues(this.fallbackKey, fallbackHead);
      mergeInto(contents, other.contents);
      if (other.contents.records.size > 0) this.fallbackValues = other.values;
    }

    if (isNewer && isNewKey) {
      const cause = `"${key}" is from a newer version and is left alone.`;
      report(new Error(`${cause} This inbox uses "${headKey}".`));
    }
    this.headKey = headKey;
    this.values = values;
    return { contents, writers, isDamaged };
  }

  /** Replaces what was read. Resolves to whether anything had to be written. */
  async write(contents: Contents, writers: Writers, isForced: boolean): Promise<boolean> {
    const { storage } = this.setup;
    // A browser reads a value of any size, and has no room for a second copy of a large one.
    const isBrowsers = typeof Storage === 'function' && storage instanceof Storage;
    const rows = toRows(contents);
    const bodies = toBodies(split(rows, isBrowsers ? Infinity : SPLIT_BYTES), contents);
    const isNeedless = (next: string[]) => !isForced && !this.needsRepair && this.holds(next);
    if (isNeedless(bodies)) return false;
    const opening: Opening = (parts) => headOpening(parts, writers, contents.listedAt);

    try {
      await this.writeToOtherBank(bodies, opening);
    } catch (error) {
      const isLarge = this.values.parts || countBytes(this.head) > SPLIT_BYTES;
      if (!isLarge) throw error;
      const inPlace = toBodies(groupAsStored(rows, this.values.texts), contents);
      if (isNeedless(inPlace)) return false;
      if (!this.canRead(inPlace)) throw error;
      await this.writeInPlace(inPlace, opening);
    }
    // The data is stored by now, and leftovers that cannot be erased go after a later write.
    await this.eraseLeftovers().catch(() => {});
    return true;
  }

  /** Copies each damaged value aside. If there is no room for that, saving still goes on. */
  async backUpDamage(): Promise<void> {
    for (const text of this.values.damaged) {
      const fate = await this.backUp(text).catch(
        (error) => `It could not be copied aside: ${error}`,
      );
      if (fate) this.setup.report(new Error(`The stored inbox was damaged. ${fate}`));
    }
  }

  /** Erases every value that may still hold the text of an item, other than those in use. */
  async eraseCopies(): Promise<void> {
    this.mayHaveLeftovers = true;
    await this.eraseLeftovers();
    await this.keys.eraseRun((number) => this.damagedKey(number));
  }

  private get key(): string {
    return this.headKey ?? this.setup.key;
  }

  private async readValues(key: string, head: string) {
    const { contents, writers, parts, isDamaged } = parse(head);
    const values: Values = { texts: [head], parts, damaged: isDamaged ? [head] : [] };
    for (let number = 1; parts && number <= parts.count; number++) {
      const name = partKey(key, parts.bank, number);
      const text = await this.keys.read(name);
      if (this.keys.isUnknown(name)) throw new Error(`"${name}" could not be read.`);
      const part = parse(text);
      mergeInto(contents, part.contents);
      values.texts.push(text);
      if (part.partOf !== parts.write) values.damaged.push(text);
      // The count itself may be damaged, so two missing parts in a row end the search.
      if (!text && !values.texts[number - 1]) break;
    }
    return { contents, writers, values };
  }

  private holds(bodies: string[]): boolean {
    const { texts } = this.values;
    return (
      bodies.length === texts.length && bodies.every((body, at) => body === bodyOf(texts[at]!))
    );
  }

  private canRead(bodies: string[]): boolean {
    const largestRead = Math.max(...this.values.texts.map(countBytes));
    const hasLimit = !this.keys.isSync && largestRead < UNREADABLE_BYTES;
    const maxBytes = hasLimit ? Math.max(READABLE_BYTES, largestRead) : Infinity;
    return bodies.every((body) => countBytes(body) <= maxBytes);
  }

  /** The last write switches the head to the new parts, so a kill leaves the old state or the new. */
  private async writeToOtherBank([first, ...rest]: string[], opening: Opening): Promise<void> {
    const bank = this.values.parts?.bank === 'a' ? 'b' : 'a';
    const parts: Parts | undefined =
      rest.length > 0 ? { bank, count: rest.length, write: createId() } : undefined;
    const head = opening(parts) + first;
    const partTexts = parts ? rest.map((body) => partOpening(parts) + body) : [];
    this.mayHaveLeftovers ||= Boolean(parts ?? this.values.parts);

    // A head whose write failed may have landed all the same, and would point to this bank.
    const eraseBank = async () => this.keys.isInDoubt(this.key) || this.eraseBank(this.key, bank);
    if (parts) await eraseBank();
    try {
      for (const [index, text] of partTexts.entries())
        await this.keys.write(partKey(this.key, bank, index + 1), text);
      await this.keys.write(this.key, head);
    } catch (error) {
      if (parts) await this.readHead().then(eraseBank);
      throw error;
    }
    this.values = { texts: [head, ...partTexts], parts, damaged: [] };
  }

  /** For a storage with no room for a second bank. After a kill, each item is either old or new. */
  private async writeInPlace([first, ...rest]: string[], opening: Opening): Promise<void> {
    const { texts } = this.values;
    const parts = this.values.parts && { ...this.values.parts, count: rest.length };
    for (let number = 1; parts && number <= rest.length; number++) {
      const text = partOpening(parts) + rest[number - 1];
      if (text !== texts[number])
        await this.keys.write(partKey(this.key, parts.bank, number), text);
      texts[number] = text;
    }
    const head = opening(parts) + first;
    await this.keys.write(this.key, head);
    this.values = { texts: [head, ...texts.slice(1)], parts, damaged: [] };
  }

  private async eraseLeftovers(): Promise<void> {
    const { fallbackValues, fallbackKey } = this;
    if (fallbackValues) await this.keys.erase(fallbackKey);
    this.fallbackValues = undefined;
    if (fallbackValues?.parts) await this.eraseBank(fallbackKey, fallbackValues.parts.bank);
    if (!this.mayHaveLeftovers) return;
    for (const bank of 'ab')
      if (bank !== this.values.parts?.bank) await this.eraseBank(this.key, bank);
    this.mayHaveLeftovers = false;
  }

  /** Resolves to what became of the text, or to nothing if it had been copied before. */
  private async backUp(text: string): Promise<string | undefined> {
    if (!text) return 'A part of it is missing.';
    for (let number = 1; ; number++) {
      const name = this.damagedKey(number);
      const earlier = await this.keys.read(name);
      if (earlier === text) return;
      if (earlier) continue;
      await this.keys.write(name, text);
      return `It is now under "${name}".`;
    }
  }

  private eraseBank(key: string, bank: string): Promise<void> {
    return this.keys.eraseRun((number) => partKey(key, bank, number), PART_OPENING);
  }

  private damagedKey(number: number): string {
    return `${this.setup.key}.damaged${number > 1 ? `.${number}` : ''}`;
  }
}
