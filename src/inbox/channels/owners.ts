// Two users can have an item with the same id, so a system notification says whose it is.
import type { ToastId } from '../../toast/core/types';
import { createId } from '../core/message';
import { insideOf } from '../core/place';
import type { InboxStore } from '../core/types';
import type { SystemChannel } from './channel';

/** A notification that is never pressed never says so, and would be remembered for good. */
const MOST_REMEMBERED = 500;

const RUN = /* @__PURE__ */ createId();
const lastShown = new WeakMap<SystemChannel, Map<ToastId, string>>();

export function remember<Value>(values: Map<ToastId, Value>, id: ToastId, value: Value): void {
  values.set(id, value);
  if (values.size > MOST_REMEMBERED) values.delete(values.keys().next().value!);
}

export interface Owner {
  /** Returns the mark for a notification that is about to be shown. */
  sign(id: ToastId): string;
  owns(id: ToastId, mark: unknown): boolean;
}

export function ownerOf(inbox: InboxStore | undefined, system: SystemChannel): Owner {
  const place = inbox && insideOf.get(inbox)?.place;
  const own = createId();
  const key = place?.key ?? '';
  const current = () => `${RUN} ${place?.owner ?? own} ${key}`;
  const shown = lastShown.get(system) ?? new Map<ToastId, string>();
  lastShown.set(system, shown);

  return {
    sign(id) {
      remember(shown, id, current());
      return current();
    },
    owns(id, mark = shown.get(id)) {
      // An older release gave its notifications no mark.
      if (typeof mark !== 'string') return true;
      // Of an earlier run, only the key is known.
      const [run, , ...itsKey] = mark.split(' ');
      return run === RUN ? mark === current() : itsKey.join(' ') === key;
    },
  };
}
