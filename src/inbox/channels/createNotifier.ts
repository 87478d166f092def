// The notifier sends one message, under one id, to up to three destinations. It goes to the inbox
// first, so that a push which the user has already seen can stop there. Then it becomes a toast, a
// system notification or both. A press on either marks the inbox item as read.
import { storeOf, type ToastApi } from '../../toast/core/createToast';
import { LABELS } from '../../toast/core/input/labels';
import { durationOf, readOptions } from '../../toast/core/input/options';
import { attempt, warnOnce } from '../../toast/core/report';
import { sharedToast } from '../../toast/core/sharedToast';
import { findOpen } from '../../toast/core/state/state';
import type { ToastId, ToastPatch } from '../../toast/core/types';
import { inboxInternals } from '../core/internals';
import type { InboxStore } from '../core/types';
import type { SystemChannel } from './channel';
import { isInForeground } from './foreground';
import { splitMessage, type NotifyMessage, type PlainMessage } from './message';
import { createOwner } from './owners';
import { shouldAlert } from './pushes';
import { remember } from './remember';

const DESTINATIONS = ['toast', 'inbox', 'system'] as const;

export type Destination = (typeof DESTINATIONS)[number];

export interface NotifierOptions<Style = unknown> {
  /** Keeps the messages. @default none */
  inbox?: InboxStore;
  /** Shows them while the app is in the background. @default none */
  system?: SystemChannel;
  /** Shows them in the foreground. @default the shared `toast` */
  toast?: ToastApi<Style>;
}

export interface NotifyOptions {
  /** Where it goes. @default the inbox, and a toast in the foreground or else the system */
  to?: readonly Destination[];
  /** It is a push from the inbox's service, so it is not sent back, and a repeat is not shown. @default false */
  received?: boolean;
}

export interface Delivery {
  /** The id of the toast, the inbox item and the system notification. */
  id: ToastId;
  /** Where the message went. */
  delivered: Destination[];
}

export interface Notifier<Style = unknown> {
  /**
   * Delivers a message. If a destination refuses it, it is shown as a toast. The promise rejects
   * only if the notifier or its inbox is closed.
   *
   * @example
   * const { delivered } = await notify({ title: 'Order shipped', onPress: openOrders });
   */
  (message: NotifyMessage<Style>, options?: NotifyOptions): Promise<Delivery>;
  /**
   * Asks the user for system notifications, and resolves to whether they are allowed.
   *
   * @example
   * <Button title="Turn on notifications" onPress={() => notify.requestPermission()} />
   */
  requestPermission(): Promise<boolean>;
  /**
   * Stops listening for presses, closes its toasts, and refuses later messages.
   *
   * @example
   * function logOut() {
   *   notify.close();
   *   return inbox.close();
   * }
   */
  close(): void;
}

/** A call to the system channel that throws or rejects counts as a refusal. */
async function trySystem(call: () => Promise<boolean> | undefined): Promise<boolean> {
  try {
    return (await call()) === true;
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') warnOnce(`System notifications failed: ${error}`);
    return false;
  }
}

function readDestinations(to: unknown, hasInbox: boolean): unknown[] {
  const requested = to == null ? undefined : [to].flat();
  if (requested?.every((name) => DESTINATIONS.includes(name as Destination))) return requested;
  if (process.env.NODE_ENV !== 'production' && requested) {
    warnOnce(`The option "to" cannot be ${requested}, so it has its default.`);
  }
  return [hasInbox && 'inbox', isInForeground() ? 'toast' : 'system'];
}

/** Returns whether the inbox took the message. If it did not, the cause is logged. */
function storeIn(inbox: InboxStore, message: PlainMessage, isPush: boolean): boolean {
  const store = (item: PlainMessage) => (isPush ? inbox.receive(item) : inbox.add(item));
  try {
    if (message.icon) return store(message) !== undefined;
  } catch {
    // A `data:` URI can take an item over the size limit, so it is tried again without its icon.
  }
  return attempt(() => store({ ...message, icon: undefined })) !== undefined;
}

/**
 * Makes a function that sends one message to a toast, the inbox and the system.
 *
 * @example
 * const notify = createNotifier({ inbox: createInbox(), system: webNotifications() });
 * await notify({ title: 'Order shipped' });
 */
export function createNotifier<Style = unknown>(options?: NotifierOptions<Style>): Notifier<Style> {
  const { inbox, system, toast = sharedToast as ToastApi<Style> } = options ?? {};
  const owner = system && attempt(() => createOwner(inbox, system));
  const systemPressHandlers = new Map<ToastId, (() => unknown) | undefined>();
  const toastIds = new Map<ToastId, true>();
  let wasCloseCalled = false;

  // An app closes the inbox at logout. The notifier then stops too, or the next user would see the
  // previous user's messages as toasts.
  const isClosed = () => wasCloseCalled || (inbox && inboxInternals.get(inbox)?.isClosed());

  function findToastRequest(id: ToastId): object | undefined {
    const state = storeOf(toast)?.state;
    return state && findOpen(state, id)?.request;
  }

  function handlePress(id: ToastId, onPress: (() => unknown) | undefined): unknown {
    if (isClosed()) return;
    inbox?.markRead(id);
    return onPress?.();
  }

  function handleSystemPress(id: ToastId, ownerToken?: unknown): boolean {
    if (isClosed() || !owner?.owns(id, ownerToken)) return false;
    const onPress = systemPressHandlers.get(id);
    systemPressHandlers.delete(id);
    const request = findToastRequest(id);
    const keepsToast = attempt(() => handlePress(id, onPress)) === false;
    // If `onPress` has shown another toast with this id, that one has to stay.
    if (!keepsToast && findToastRequest(id) === request) toast.dismiss(id);
    return true;
  }

  const stopWatching = attempt(() => system?.watchPresses(handleSystemPress, owner?.recipient));

  function showToast(id: ToastId, toastOptions: ToastPatch<Style>, isStored: boolean): void {
    const { title, onPress } = toastOptions;
    const press = isStored || onPress ? () => handlePress(id, onPress) : undefined;
    remember(toastIds, toast(title, { ...toastOptions, onPress: press }), true);
  }

  async function showInSystem(
    { id, title, description, data }: PlainMessage,
    toastOptions: ToastPatch<Style>,
  ): Promise<boolean> {
    const isShown = await trySystem(() => {
      const stays =
        toastOptions.type !== 'loading' && durationOf(readOptions(toastOptions)) === Infinity;
      return system?.show({ id, title, description, data, stays, owner: owner?.createToken(id) });
    });
    if (isShown && !isClosed()) remember(systemPressHandlers, id, toastOptions.onPress);
    return isShown;
  }

  async function notify(input: NotifyMessage<Style>, how?: NotifyOptions): Promise<Delivery> {
    if (isClosed()) throw new Error('The notifier or its inbox is closed, so nothing is sent.');
    const isPush = how?.received === true;
    const labels = storeOf(toast)?.state.settings?.labels ?? LABELS;
    const { toastOptions, plain } = splitMessage(input, isPush, labels);
    const { id } = plain;
    const to = readDestinations(how?.to, inbox !== undefined);
    const reached = { toast: false, inbox: false, system: false };
    const delivery = () => ({ id, delivered: DESTINATIONS.filter((name) => reached[name]) });

    if (inbox && to.includes('inbox')) {
      const beforePush = isPush && inbox.getState();
      reached.inbox = storeIn(inbox, plain, isPush);
      // If the inbox refused the data, it is too large or does not survive JSON, so the system
      // notification does not get it either.
      if (!reached.inbox) plain.data = undefined;
      else if (beforePush && (!(await shouldAlert(inbox, id, beforePush)) || isClosed())) {
        return delivery();
      }
    }

    reached.toast = to.includes('toast');
    if (reached.toast) showToast(id, toastOptions, reached.inbox);
    if (to.includes('system')) reached.system = await showInSystem(plain, toastOptions);

    // If a destination refused the message and the user has not seen it, it becomes a toast.
    const wasRefused = to.includes('system') || (to.includes('inbox') && !reached.inbox);
    if (wasRefused && !reached.system && !reached.toast && !isClosed()) {
      showToast(id, toastOptions, reached.inbox);
      reached.toast = true;
    }
    return delivery();
  }

  return Object.assign(notify, {
    requestPermission: () => trySystem(() => system?.requestPermission()),
    close() {
      if (!wasCloseCalled && typeof stopWatching === 'function') attempt(() => stopWatching());
      wasCloseCalled = true;
      for (const id of toastIds.keys()) toast.dismiss(id);
      toastIds.clear();
      systemPressHandlers.clear();
    },
  });
}
