// Decides whether a push alerts the user. The inbox's state stays the same both for a repeated push
// and for a first push whose item a refresh has already brought. To tell those apart, we remember
// which ids have been pushed in this run of the app.
import type { ToastId } from '../../toast/core/types';
import type { InboxState, InboxStore } from '../core/types';
import { remember } from './remember';

/** A storage that fails or hangs delays an alert by no more than this. */
const LOAD_TIMEOUT_MS = 1000;

const pushedIdsByInbox = new WeakMap<InboxStore, Map<ToastId, true>>();

function waitForLoad(inbox: InboxStore): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(finish, LOAD_TIMEOUT_MS);
    const unsubscribe = inbox.subscribe(() => inbox.getState().ready && finish());
    function finish(): void {
      clearTimeout(timer);
      unsubscribe();
      resolve();
    }
  });
}

/** Call it right after `inbox.receive`, with the inbox's state from just before that. */
export async function shouldAlert(
  inbox: InboxStore,
  id: ToastId,
  before: InboxState,
): Promise<boolean> {
  const pushedIds = pushedIdsByInbox.get(inbox) ?? new Map<ToastId, true>();
  pushedIdsByInbox.set(inbox, pushedIds);
  const isRepeat = pushedIds.has(id) && inbox.getState() === before;
  remember(pushedIds, id, true);
  if (isRepeat) return false;

  // Only the stored items can tell that the user read or removed this one in an earlier run.
  if (!before.ready) await waitForLoad(inbox);
  return inbox.getState().items.some((item) => item.id === id && !item.read);
}
