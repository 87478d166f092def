// Two users can have an item with the same id, and a notification stays in the tray after its user
// has logged out. So each notification carries an owner token, "<random id> <storage key>", and a
// notifier handles only the presses that it owns. A token from this run of the app is matched by its
// session, which changes when the storage is wiped. One from an earlier run is matched by its key.
import { isString } from '../../toast/core/input/checks';
import type { ToastId } from '../../toast/core/types';
import { createId } from '../core/model/message';
import { inboxInternals } from '../core/internals';
import type { InboxStore } from '../core/types';
import type { SystemChannel } from './channel';
import { remember } from './remember';

/** The session of each token that was created in this run of the app. */
const sessionsByToken = new Map<string, { session: string }>();
/** The latest token for each id, for a channel that does not report the token with a press. */
const latestTokensByChannel = new WeakMap<SystemChannel, Map<ToastId, string>>();

export interface Owner {
  /** The same object for all the notifiers of one stored inbox. */
  recipient: object | undefined;
  /** Returns the token for a notification that is about to be shown. */
  createToken(id: ToastId): string;
  /** Whether a press on the notification with this id and token is for this notifier. */
  owns(id: ToastId, token: unknown): boolean;
}

export function createOwner(inbox: InboxStore | undefined, system: SystemChannel): Owner {
  const internals = inbox && inboxInternals.get(inbox);
  // A notifier with no inbox is a session of its own.
  const fallback = { session: createId() };
  const key = internals?.lock.key ?? '';
  const latestTokens = latestTokensByChannel.get(system) ?? new Map<ToastId, string>();
  latestTokensByChannel.set(system, latestTokens);

  return {
    recipient: internals?.lock ?? inbox,
    createToken(id) {
      const token = `${createId()} ${key}`;
      remember(sessionsByToken, token, internals?.claim() ?? fallback);
      remember(latestTokens, id, token);
      return token;
    },
    owns(id, token = latestTokens.get(id)) {
      // An older release sent its notifications without a token, so any notifier may handle those.
      if (!isString(token)) return true;
      const sender = sessionsByToken.get(token);
      if (!sender) return token.slice(token.indexOf(' ') + 1) === key;
      return sender.session === (internals?.lock ?? fallback).session;
    },
  };
}
