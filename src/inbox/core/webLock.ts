// Taking turns between the tabs of a browser.
import { createEmitter } from '../../toast/core/emitter';
import { setUnrefTimer } from './retry';

const leaving = createEmitter();
let isLeaving = false;

/** A page that is being left would never get its lock, so from `pagehide` on no work waits for one. */
export function setLeaving(value: boolean): void {
  isLeaving = value;
  if (value) leaving.emit();
}

function findLocks(): LockManager | undefined {
  const { locks, userAgent } = globalThis.navigator ?? {};
  // Node has Web Locks too, where they would make unrelated inboxes with one key wait for each other.
  return /^Node\.js/.test(userAgent ?? '') ? undefined : locks;
}

/** Runs the work with the named lock, or without it if that is refused or takes over `waitMs`. */
export function withWebLock(
  name: string,
  waitMs: number,
  work: () => Promise<void>,
): Promise<void> {
  const locks = findLocks();
  if (!locks || isLeaving) return work();

  return new Promise((resolve, reject) => {
    let running: Promise<void> | undefined;
    function start(): Promise<void> {
      cancelTimer();
      unsubscribe();
      return (running ??= work().then(resolve, reject));
    }
    const cancelTimer = setUnrefTimer(start, waitMs);
    const unsubscribe = leaving.subscribe(start);
    new Promise((done) => done(locks.request(name, start))).catch(start);
  });
}
