import { isString } from '../../toast/core/input/checks';
import type { InboxStorage } from './types';

/** A run of numbered keys is never this long, unless the storage answers the same to every key. */
const LONGEST_RUN = 200;

/** A storage as texts by name, where nothing is the empty text. */
export class Keys {
  /** It answers at once, as those do that have no limit on what they read. */
  isSync = false;

  constructor(private storage: InboxStorage) {}

  async read(name: string): Promise<string> {
    const answer = this.storage.getItem(name);
    this.isSync ||= isString(answer);
    const value: unknown = (await answer) ?? '';
    if (isString(value)) return value;
    throw new TypeError(`The inbox's storage gave ${typeof value} for "${name}", and not text.`);
  }

  async write(name: string, text: string): Promise<void> {
    await this.storage.setItem(name, text);
  }

  async erase(name: string): Promise<void> {
    await (this.storage.removeItem
      ? this.storage.removeItem(name)
      : this.storage.setItem(name, ''));
  }

  /** Erases the keys from 1 up to the first gap. The last goes first, so a cut leaves no gap. */
  async eraseRun(nameOf: (number: number) => string, opening = ''): Promise<void> {
    let count = 0;
    while (count < LONGEST_RUN) {
      // One that cannot be read is erased too.
      const text = await this.read(nameOf(count + 1)).catch(() => undefined);
      if (text === '' || text?.startsWith(opening) === false) break;
      count++;
      if (text === undefined) break;
    }
    for (; count > 0; count--) await this.erase(nameOf(count));
  }
}
