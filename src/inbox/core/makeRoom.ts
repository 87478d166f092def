import { dropped, expendable, type InboxRecord, type Records } from './records';

/** As browsers, SQLite and file systems say it. Nothing is dropped for any other failure. */
function isFull(error: unknown): boolean {
  const { name, code, message = error } = Object(error) as Record<string, unknown>;
  return /quota|full|no (space|room)|out of space|ENOSPC/i.test(`${name} ${code} ${message}`);
}

/** Writes the records, without the oldest read ones if the storage is full. Returns those. */
export async function writeMakingRoom(
  records: Records,
  write: (records: Records) => Promise<void>,
): Promise<InboxRecord[]> {
  const all = new Map(records);
  let failure: unknown;

  async function fits(without: InboxRecord[]): Promise<boolean> {
    try {
      await write(
        new Map([...all, ...without.map((record) => [record.id, dropped(record)] as const)]),
      );
      return true;
    } catch (error) {
      if (!isFull(error)) throw error;
      failure = error;
      return false;
    }
  }

  if (await fits([])) return [];
  const candidates = expendable(all);
  for (let count = 1; count < candidates.length * 2; count *= 2) {
    const without = candidates.slice(0, count);
    // The storage may have been full only for a moment.
    if (await fits(without)) return (await fits([])) ? [] : without;
  }
  throw failure;
}
