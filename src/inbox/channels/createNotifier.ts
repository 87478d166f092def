import { storeOf, type ToastApi } from '../../toast/core/createToast';
import { isId, isString } from '../../toast/core/input/checks';
import { LABELS } from '../../toast/core/input/labels';
import { durationOf, readOptions } from '../../toast/core/input/options';
import { kindOf, textOf, toNode } from '../../toast/core/input/text';
import { attempt, warnOnce } from '../../toast/core/report';
import { sharedToast } from '../../toast/core/sharedToast';
import { findOpen } from '../../toast/core/state/state';
import type { ToastId, ToastPatch } from '../../toast/core/types';
import { createId } from '../core/model/message';
import { inboxInternals } from '../core/internals';
import type { InboxStore } from '../core/types';
import type { SystemChannel } from './channel';
import { isInForeground } from './foreground';
import { ownerOf, remember } from './owners';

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
}

export interface Delivery {
  /** The id of the toast, the inbox item and the system notification. */
  id: ToastId;
  /** Where the message went. */
  delivered: Destination[];
}

interface NotifyMessage<Style> extends ToastPatch<Style> {
  /** As in a push payload: the description, or the title where there is none. */
  message?: string;
}

export interface Notifier<Style = unknown> {
  /** Delivers a message. What cannot be delivered as asked becomes a toast; it rejects only once closed. */
  (message: NotifyMessage<Style>, options?: NotifyOptions): Promise<Delivery>;
  /** Asks the user for system notifications, and resolves to whether they are allowed. */
  requestPermission(): Promise<boolean>;
  /** Stops hearing presses, closes its toasts, and refuses later messages. */
  close(): void;
}

/** A system that fails has said no. */
async function succeeds(call: () => Promise<boolean> | undefined): Promise<boolean> {
  try {
    return (await call()) === true;
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') warnOnce(`System notifications failed: ${error}`);
    return false;
  }
}

function readDestinations(to: unknown, hasInbox: boolean): unknown[] {
  const asked = to == null ? undefined : [to].flat();
  if (asked?.every((name) => DESTINATIONS.includes(name as Destination))) return asked;
  if (process.env.NODE_ENV !== 'production' && asked) {
    warnOnce(`The option "to" cannot be ${asked}, so it has its default.`);
  }
  return [hasInbox && 'inbox', isInForeground() ? 'toast' : 'system'];
}

function toPatch<Style>(input: NotifyMessage<Style>): ToastPatch<Style> {
  const kind = kindOf(input);
  // A push payload with a title may also have a `status` or a `code`, and is still no error.
  const isError = kind === 'error' && ('stack' in input || !('title' in input));
  if (kind === 'content' || isError) return { title: input as string };
  const { message, ...patch } = input as NotifyMessage<Style>;
  return patch.title == null ? { ...patch, title: message } : { description: message, ...patch };
}

const plain = (text: unknown) => (isString(text) ? text : textOf(toNode(text)));

/** Makes a function that sends one message to a toast, the inbox and the system. */
export function createNotifier<Style = unknown>(options?: NotifierOptions<Style>): Notifier<Style> {
  const { inbox, system, toast = sharedToast as ToastApi<Style> } = options ?? {};
  const owner = system && attempt(() => ownerOf(inbox, system));
  const handlers = new Map<ToastId, (() => unknown) | undefined>();
  const toasts = new Map<ToastId, true>();
  let hasClosed = false;

  // With its inbox closed, the user has gone, and a toast would be seen by the next.
  const isClosed = () => hasClosed || (inbox && inboxInternals.get(inbox)?.isClosed());

  function toastOf(id: ToastId): object | undefined {
    const state = storeOf(toast)?.state;
    return state && findOpen(state, id)?.request;
  }

  function open(id: ToastId, onPress: (() => unknown) | undefined): unknown {
    if (isClosed()) return;
    inbox?.markRead(id);
    return onPress?.();
  }

  function onSystemPress(id: ToastId, mark?: unknown): boolean {
    if (isClosed() || !owner?.owns(id, mark)) return false;
    const [onPress, before] = [handlers.get(id), toastOf(id)];
    handlers.delete(id);
    // The handler may have put another toast in its place.
    if (attempt(() => open(id, onPress)) !== false && toastOf(id) === before) toast.dismiss(id);
    return true;
  }

  const stopWatching = attempt(() => system?.watchPresses(onSystemPress, owner?.recipient));

  /** What a component draws cannot be known here. */
  function titleOf({ title, announcement, type }: ToastPatch<Style>): string {
    const labels = storeOf(toast)?.state.settings.labels ?? LABELS;
    if (title == null || isString(title)) return title ?? '';
    return plain(title) || announcement || labels[type ?? 'default'] || labels.default;
  }

  async function notify(input: NotifyMessage<Style>, how?: NotifyOptions): Promise<Delivery> {
    if (isClosed()) throw new Error('The notifier or its inbox is closed, so nothing is sent.');
    const message = toPatch(input);
    const { type, onPress } = message;
    const id = isId(message.id) ? message.id : createId();
    const text = { title: titleOf(message), description: plain(message.description) || undefined };
    const asked = readDestinations(how?.to, inbox !== undefined);

    const store = () => inbox?.add({ id, type, data: message.data, ...text });
    const isStored = asked.includes('inbox') && attempt(store) !== undefined;
    const showToast = () => {
      const press = isStored || onPress ? () => open(id, onPress) : undefined;
      remember(toasts, toast(message.title, { ...message, id, onPress: press }), true);
    };
    if (asked.includes('toast')) showToast();

    const isRefused = inbox && asked.includes('inbox') && !isStored;
    const data = isRefused ? undefined : message.data;
    const stays = () => type !== 'loading' && durationOf(readOptions(message)) === Infinity;
    const show = () => system?.show({ id, data, stays: stays(), owner: owner?.sign(id), ...text });
    const isShown = asked.includes('system') && (await succeeds(show));
    if (isShown && !isClosed()) remember(handlers, id, onPress);

    const isMissed = asked.includes('system') || (asked.includes('inbox') && !isStored);
    const isLost = isMissed && !isShown && !isClosed();
    if (isLost && !asked.includes('toast')) showToast();
    const went = { toast: isLost || asked.includes('toast'), inbox: isStored, system: isShown };
    return { id, delivered: DESTINATIONS.filter((name) => went[name]) };
  }

  return Object.assign(notify, {
    requestPermission: () => succeeds(() => system?.requestPermission()),
    close() {
      if (!hasClosed && typeof stopWatching === 'function') attempt(() => stopWatching());
      hasClosed = true;
      for (const id of toasts.keys()) toast.dismiss(id);
      toasts.clear();
      handlers.clear();
    },
  });
}
