import { createId } from './message';
import type { InboxStorage, InboxStore } from './types';

/** One key of one storage, as all the inboxes in this app that use it see it. */
export class Place {
  /** It changes when the storage is found wiped, since whatever comes next may be another user's. */
  owner = createId();
  private isUsed = false;
  private last: Promise<unknown> = Promise.resolve();

  constructor(readonly key: string) {}

  /** A read and its write must have no other write between them. */
  takeTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.last.then(work);
    this.last = turn.catch(() => {});
    return turn;
  }

  /** Takes note of the text that is under the key. */
  see(text: string): void {
    if (this.isUsed && !text) this.owner = createId();
    this.isUsed = text !== '';
  }
}

const places = new WeakMap<InboxStorage, Map<string, Place>>();

export function placeIn(storage: InboxStorage, key: string): Place {
  const byKey = places.get(storage) ?? new Map<string, Place>();
  const place = byKey.get(key) ?? new Place(key);
  places.set(storage, byKey.set(key, place));
  return place;
}

/** What a notifier has to know of an inbox. */
interface Inside {
  place: Place;
  isClosed(): boolean;
  /** Says whose the present moment is. That is final once the storage has been read after it. */
  claim(): { owner: string };
}

export const insideOf = new WeakMap<InboxStore, Inside>();
