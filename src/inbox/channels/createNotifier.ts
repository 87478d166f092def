import type { ToastApi } from '../../toast/core/createToast';
import { isId } from '../../toast/core/input/checks';
import { durationOf, readOptions } from '../../toast/core/input/options';
import { isContent, textOf, toNode } from '../../toast/core/input/text';
import { attempt, warnOnce } from '../../toast/core/report';
import { sharedToast } from '../../toast/core/sharedToast';
import type { ToastId, ToastPatch } from '../../toast/core/types';
import { createId } from '../core/message';
import type { InboxStore } from '../core/types';
import type { SystemChannel } from './channel';
import { isInForeground } from './foreground';

const DESTINATIONS = ['toast', 'inbox', 'system'] as const;
/** A notification that is never pressed never says so, and its handler would be kept for good. */
const MAX_HANDLERS = 500;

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

export interface Notifier<Style = unknown> {
  /** Delivers a message. What cannot be delivered as asked becomes a toast; it never rejects. */
  (message: ToastPatch<Style>, options?: NotifyOptions): Promise<Delivery>;
  /** Asks the user for system notifications, and resolves to whether they are allowed. */
  requestPermission(): Promise<boolean>;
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

const plain = (text: unknown) => (typeof text === 'string' ? text : textOf(toNode(text)));

/** Makes a function that sends one message to a toast, the inbox and the system. */
export function createNotifier<Style = unknown>(options?: NotifierOptions<Style>): Notifier<Style> {
  const { inbox, system, toast = sharedToast as ToastApi<Style> } = options ?? {};
  const handlers = new Map<ToastId, (() => unknown) | undefined>();

  function open(id: ToastId, onPress: (() => unknown) | undefined): unknown {
    inbox?.markRead(id);
    return onPress?.();
  }

  attempt(() =>
    system?.watchPresses((id) => {
      if (attempt(() => open(id, handlers.get(id))) !== false) toast.dismiss(id);
      handlers.delete(id);
    }),
  );

  async function notify(input: ToastPatch<Style>, how?: NotifyOptions): Promise<Delivery> {
    const message: ToastPatch<Style> = isContent(input) ? { title: input as string } : input;
    const { type, data, onPress } = message;
    const id = isId(message.id) ? message.id : createId();
    const text = {
      title: plain(message.title),
      description: plain(message.description) || undefined,
    };
    const asked = readDestinations(how?.to, inbox !== undefined);

    const store = () => inbox?.add({ id, type, data, ...text });
    const isStored = asked.includes('inbox') && attempt(store) !== undefined;
    const showToast = () => {
      const press = isStored || onPress ? () => open(id, onPress) : undefined;
      toast(message.title, { ...message, id, onPress: press });
    };
    if (asked.includes('toast')) showToast();

    const stays = () => type !== 'loading' && durationOf(readOptions(message)) === Infinity;
    const show = () => system?.show({ id, data, stays: stays(), ...text });
    const isShown = asked.includes('system') && (await succeeds(show));
    if (isShown) handlers.set(id, onPress);
    if (handlers.size > MAX_HANDLERS) handlers.delete(handlers.keys().next().value!);

    const isLost = !isShown && (asked.includes('system') || (asked.includes('inbox') && !isStored));
    if (isLost && !asked.includes('toast')) showToast();
    const went = { toast: isLost || asked.includes('toast'), inbox: isStored, system: isShown };
    return { id, delivered: DESTINATIONS.filter((name) => went[name]) };
  }

  return Object.assign(notify, {
    requestPermission: () => succeeds(() => system?.requestPermission()),
  });
}
