import { evict, expendable } from '../model/limits';
import type { Contents, InboxRecord } from '../model/records';

/**
 * Writes the contents, without the oldest read items if nothing else fits. Resolves to those items.
 *
 * MMKV and AsyncStorage 3 give no cause for a failure. So a storage counts as full if, and only if,
 * it takes a smaller write and still refuses the whole.
 */
export async function writeMakingRoom(
  contents: Contents,
  write: (contents: Contents) => Promise<unknown>,
): Promise<InboxRecord[]> {
  let failure: unknown;

  async function fitsWithout(records: InboxRecord[]): Promise<boolean> {
    const smaller = { ...contents, records: new Map(contents.records) };
    for (const record of records) evict(smaller, record);
    try {
      await write(smaller);
      return true;
    } catch (error) {
      failure = error;
      return false;
    }
  }

  if (await fitsWithout([])) return [];
  const candidates = expendable(contents);
  if (candidates.length === 0) throw failure;
  // After a passing failure, a smaller write would succeed too, and a kill could then lose items.
  if (await fitsWithout([])) return [];

  let evicted: InboxRecord[] | undefined;
  for (let count = 1; !evicted && count < candidates.length * 2; count *= 2) {
    const oldest = candidates.slice(0, count);
    if (await fitsWithout(oldest)) evicted = oldest;
  }
  if (await fitsWithout([])) return [];
  if (!evicted) throw failure;
  return evicted;
}
