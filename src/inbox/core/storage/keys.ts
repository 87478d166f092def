// A storage as texts by name, where a missing value is the empty text.
//
// After a failure, AsyncStorage on iOS (2.2, and 3's default export) answers wrongly until the app
// restarts. It returns a value whose write failed, from its cache, and it returns null for a key
// whose read failed (RNCAsyncStorage.mm). So neither answer is trusted here: the last good text is
// returned in its place, and the key is in doubt until it has been written again.
import { isString } from '../../../toast/core/input/checks';
import type { InboxStorage } from '../types';

/** A run of numbered keys is never this long, unless the storage answers the same to every key. */
const MAX_RUN_LENGTH = 200;

/**
 * With this error the value is known to be on disk. Writing any other key would store the list of
 * keys without it, so until the app restarts the key keeps failing, and nothing is written.
 */
const IOS_FILE_ERROR = /Failed to read storage file/;

export class Keys {
  /** The storage answers synchronously. Such storages have no limit on the size of what they read. */
  isSync = false;
  private hasGivenText = false;
  private lastGood = new Map<string, string>();
  private failedWrites = new Map<string, string>();
  private doubts = new Set<string>();

  constructor(
    private storage: InboxStorage,
    /** Shared by the inboxes on this storage, since it forgets the key for all of them. */
    private failedReads: Map<string, unknown>,
  ) {}

  isInDoubt = (name: string): boolean => this.doubts.has(name);

  /** The key may have a value that has never been read, so writing to it could destroy that. */
  isUnknown = (name: string): boolean => this.doubts.has(name) && !this.lastGood.has(name);

  async read(name: string): Promise<string> {
    let value: unknown;
    try {
      const answer = this.storage.getItem(name);
      this.isSync ||= isString(answer);
      value = (await answer) ?? '';
    } catch (error) {
      this.failedReads.set(name, error);
      this.doubts.add(name);
      throw error;
    }
    if (!isString(value))
      throw new TypeError(`The inbox's storage gave ${typeof value} for "${name}", and not text.`);

    // A stub in an app's tests answers null to everything, which is not a wipe after every write.
    this.hasGivenText ||= value !== '';
    const written = this.lastGood.get(name);
    if (written && !this.hasGivenText && !this.failedReads.has(name)) return written;

    const isSuspect = value ? value === this.failedWrites.get(name) : this.failedReads.has(name);
    if (!isSuspect || (!value && this.lastGood.get(name) === '')) return this.trust(name, value);
    this.doubts.add(name);
    const failure = this.failedReads.get(name);
    if (this.isUnknown(name) && IOS_FILE_ERROR.test(String(failure))) throw failure;
    return this.lastGood.get(name) ?? '';
  }

  async write(name: string, text: string): Promise<void> {
    this.failedWrites.set(name, text);
    await this.storage.setItem(name, text);
    this.trust(name, text);
  }

  async erase(name: string): Promise<void> {
    const { storage } = this;
    await (storage.removeItem ? storage.removeItem(name) : storage.setItem(name, ''));
    this.trust(name, '');
  }

  /** Erases the keys from 1 up to the first gap. The last goes first, so a kill leaves no gap. */
  async eraseRun(nameOf: (number: number) => string, opening = ''): Promise<void> {
    let count = 0;
    while (count < MAX_RUN_LENGTH) {
      const name = nameOf(count + 1);
      const text = await this.read(name).catch(() => '');
      // A key in doubt may have a value, so it is erased too.
      const isOurs = text ? text.startsWith(opening) : this.isInDoubt(name);
      if (isOurs) count++;
      if (!isOurs || !text) break;
    }
    for (; count > 0; count--) await this.erase(nameOf(count));
  }

  private trust(name: string, text: string): string {
    this.lastGood.set(name, text);
    for (const failures of [this.doubts, this.failedReads, this.failedWrites])
      failures.delete(name);
    return text;
  }
}
