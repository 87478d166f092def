// In a browser, a wait with an id is kept in `sessionStorage`, so that a reload does not end it.
import { isId } from '../../toast/core/input/checks';

const PREFIX = 'melba.countdown.';

/** The ids 1 and '1' are two countdowns. */
const storageKeyOf = (id: unknown) => PREFIX + JSON.stringify(id);

/** Storage can be missing, blocked, full or corrupt. The wait then lasts only as long as the page. */
function withStorage<Result>(run: (storage: Storage) => Result): Result | undefined {
  try {
    const storage = globalThis.window?.sessionStorage;
    return storage && run(storage);
  } catch {
    return undefined;
  }
}

/** It is 0 or less for a wait that has ended, and missing if none is saved. */
export function loadTimeLeft(key: unknown): number | undefined {
  if (!isId(key)) return;
  const stored = withStorage((storage) => JSON.parse(storage.getItem(storageKeyOf(key)) ?? '{}'));
  const { endsAt, leftMs } = stored ?? {};
  if (![endsAt, leftMs].every(Number.isFinite)) return;
  // If the clock was set back after the save, `endsAt` is too far away, so `leftMs` caps the wait.
  return Math.min(endsAt - Date.now(), leftMs);
}

export function saveTimeLeft(key: unknown, leftMs: number): void {
  if (!isId(key)) return;
  withStorage((storage) => {
    if (leftMs <= 0) storage.removeItem(storageKeyOf(key));
    else
      storage.setItem(storageKeyOf(key), JSON.stringify({ endsAt: Date.now() + leftMs, leftMs }));
  });
}

export function clearSaved(): void {
  withStorage((storage) => {
    for (const name of Object.keys(storage)) if (name.startsWith(PREFIX)) storage.removeItem(name);
  });
}
