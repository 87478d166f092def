// Two users can have an item with the same id, so a system notification says whose it is.
import type { ToastId } from '../../toast/core/types';
import { createId } from '../core/model/message';
import { inboxInternals } from '../core/internals';
import type { InboxStore } from '../core/types';
import type { SystemChannel } from './channel';

/** A notification that is never pressed never says so, and would be remembered for good. */
const MOST_REMEMBERED = 500;

/** The marks that were given in this run of the app. */
const claims = new Map<ToastId, { session: string }>();
const lastShown = new WeakMap<SystemChannel, Map<ToastId, string>>();

export function remember<Value>(values: Map<ToastId, Value>, id: ToastId, value: Value): void {
  values.set(id, value);
  if (values.size > MOST_REMEMBERED) values.delete(values.keys().next().value!);
}

export interface Owner {
  recipient: object | undefined;
  /** Returns the mark for a notification that is about to be shown. */
  sign(id: ToastId): string;
  owns(id: ToastId, mark: unknown): boolean;
}

export function ownerOf(inbox: InboxStore | undefined, system: SystemChannel): Owner {
  const inside = inbox && inboxInternals.get(inbox);
  const alone = { session: createId() };
  const key = inside?.lock.key ?? '';
  const shown = lastShown.get(system) ?? new Map<ToastId, string>();
  lastShown.set(system, shown);

  return {
    recipient: inside?.lock ?? inbox,
    sign(id) {
      const mark = `${createId()} ${key}`;
      remember(claims, mark, inside?.claim() ?? alone);
      remember(shown, id, mark);
      return mark;
    },
    owns(id, mark = shown.get(id)) {
      // An older release gave its notifications no mark.
      if (typeof mark !== 'string') return true;
      const claim = claims.get(mark);
      // Of an earlier run, only the key is known.
      if (!claim) return mark.slice(mark.indexOf(' ') + 1) === key;
      return claim.session === (inside?.lock ?? alone).session;
    },
  };
}
