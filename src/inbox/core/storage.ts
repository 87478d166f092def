// How an inbox lies in its storage, so that no write destroys what it cannot replace.
import {
  bodyOf,
  headWith,
  MOST_BYTES,
  parse,
  PART,
  partsOf,
  partWith,
  serialize,
  WHOLE,
  type Parts,
} from './format';
import { Keys } from './keys';
import { countBytes, createId } from './message';
import { merge, type Records } from './records';
import type { InboxStorage } from './types';

export interface Stored {
  records: Records;
  /** The value under the inbox's own key, and then those of its parts. */
  texts: string[];
  parts?: Parts;
  /** The values that could be read only in part. */
  damaged: string[];
  /** It holds what an older release stored beside it. */
  hasStrays?: boolean;
}

export const nothingStored = (): Stored => ({ records: new Map(), texts: [''], damaged: [] });

export class StoredInbox {
  private keys: Keys;
  /** The key, unless a newer release has that. */
  private ownKey: string;
  /** A write that was cut off may have left parts behind. */
  private isSwept = false;
  /** A browser reads a value of any size, and has no room for a second copy of a large one. */
  private mostBytes: number;

  constructor(
    storage: InboxStorage,
    private key: string,
    private limit: number,
    private report: (error: Error) => void,
  ) {
    this.keys = new Keys(storage);
    this.ownKey = key;
    this.mostBytes =
      typeof Storage === 'function' && storage instanceof Storage ? Infinity : MOST_BYTES;
  }

  readHead = (): Promise<string> => this.keys.read(this.ownKey);

  async read(): Promise<Stored> {
    const head = await this.readHead();
    const { records, parts, problem } = parse(head);
    if (problem === 'newer' && this.ownKey === this.key) {
      this.ownKey = this.olderKey();
      this.report(
        new Error(
          `"${this.key}" is from a newer version and is left alone. This inbox uses "${this.ownKey}".`,
        ),
      );
      return this.read();
    }

    const stored: Stored = { records, parts, texts: [head], damaged: problem ? [head] : [] };
    if (!parts) return stored;
    const take = (others: Records) =>
      others.forEach((other, id) => records.set(id, merge(records.get(id), other)));
    for (let number = 1; number <= parts.count; number++) {
      const text = await this.keys.read(this.partKey(parts.bank, number));
      const part = parse(text);
      take(part.records);
      stored.texts.push(text);
      if (part.partOf !== parts.write) stored.damaged.push(text);
      if (!text) break;
    }
    // Another tab's write may have come in between.
    if (stored.damaged.length > 0 && (await this.readHead()) !== head) return this.read();

    const strays =
      this.ownKey === this.key ? parse(await this.keys.read(this.olderKey())).records : undefined;
    if (strays) take(strays);
    return { ...stored, hasStrays: Boolean(strays?.size) };
  }

  /** Replaces what was read. Returns the new value of the inbox's key, unless nothing has changed. */
  async write(stored: Stored, records: Records): Promise<string | undefined> {
    const bodies = serialize(records, this.limit, this.mostBytes);
    const isSame =
      bodies.length === stored.texts.length &&
      bodies.every((body, index) => body === bodyOf(stored.texts[index]!));
    if (isSame && stored.damaged.length === 0) return;
    if (bodies.length === 1) return this.writeHead(WHOLE + bodies[0]);

    try {
      return await this.writeInParts(bodies, stored.parts?.bank === 'a' ? 'b' : 'a');
    } catch (error) {
      // There may be no room for parts beside one large value from an older release.
      const before = countBytes(stored.texts[0]!);
      const whole = WHOLE + serialize(records, this.limit, Infinity)[0];
      const isReadable = this.keys.isSync || countBytes(whole) <= before;
      if (stored.parts || before <= MOST_BYTES || !isReadable) throw error;
      return this.writeHead(whole);
    }
  }

  /** Copies each damaged value aside. With no room for that, saving still goes on. */
  async putAside({ damaged }: Stored): Promise<void> {
    for (const text of damaged) {
      const fate = await this.copyAside(text).catch(
        (error) => `It could not be copied aside: ${error}`,
      );
      if (fate) this.report(new Error(`The stored inbox was damaged. ${fate}`));
    }
  }

  /** Erases what a write has made needless and, with `everything`, the copies of damage too. */
  async sweep(
    { parts, hasStrays }: Stored,
    head: string | undefined,
    everything: boolean,
  ): Promise<void> {
    if (hasStrays) await this.keys.erase(this.olderKey());
    if (everything) await this.keys.eraseRun((number) => this.damagedKey(number));
    if (!everything && (head === undefined || (this.isSwept && !parts))) return;
    const inUse = head === undefined ? parts : partsOf(head);
    for (const bank of ['a', 'b'] as const) if (bank !== inUse?.bank) await this.eraseBank(bank);
    this.isSwept = true;
  }

  /** The parts go in the bank that is not in use, and the last write switches to it. */
  private async writeInParts([first, ...rest]: string[], bank: Parts['bank']): Promise<string> {
    const parts = { bank, count: rest.length, write: createId() };
    this.isSwept = false;
    await this.eraseBank(bank);
    try {
      for (const [index, body] of rest.entries()) {
        await this.keys.write(this.partKey(bank, index + 1), partWith(parts) + body);
      }
      return await this.writeHead(headWith(parts) + first);
    } catch (error) {
      // A write can land though it reports a failure.
      if (!(await this.readHead()).startsWith(headWith(parts))) await this.eraseBank(bank);
      throw error;
    }
  }

  private async writeHead(text: string): Promise<string> {
    await this.keys.write(this.ownKey, text);
    return text;
  }

  private async copyAside(text: string): Promise<string | undefined> {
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

  private eraseBank = (bank: string) =>
    this.keys.eraseRun((number) => this.partKey(bank, number), PART);
  private partKey = (bank: string, number: number) => `${this.ownKey}.part.${bank}${number}`;
  private damagedKey = (number: number) => `${this.key}.damaged${number > 1 ? `.${number}` : ''}`;
  /** Where a release writes that cannot read what is under the key. */
  private olderKey = () => `${this.key}.v1`;
}
