// The store's state, and the operations on one record that the other files in this folder share.
import { durationOf, mergeOptions } from '../input/options';
import type { Settings } from '../input/settings';
import { keepIfShallowEqual } from '../keepIfShallowEqual';
import type { CloseReason, Insets, ToastId, ToastRequest, ToastState, ToastType } from '../types';
import type { Announcer, Message } from './announcer';
import { createCallbackQueue, type CallbackQueue } from './callbacks';
import { isInUse, type Interaction } from './holds';
import { createInitialPolicy, type Policy } from './policy';
import { hasRow, isOnScreen, isOpen, type ToastRecord } from './record';

/** What the operating system or the browser reports. */
export interface SystemState {
  /** The app or tab is in the background. */
  background?: boolean;
  /** A screen reader is on. */
  screenReader?: boolean;
  /** The user has asked the system for less motion. */
  reducedMotion?: boolean;
  /** The least time that the user has asked the system to give them, in ms. */
  minDuration?: number;
}

/**
 * A Toaster, a portal or a `useToastHost`. Only the active host draws the toasts: the one with the
 * highest rank and, among equals, usually the last to mount. See `hasPriorityOver` in hosts.ts.
 */
export interface Host {
  rank: number;
  /** A host without settings takes those of the highest that has some. */
  settings?: Settings;
  /** The modals that it is in, innermost first. */
  modals?: readonly object[];
  /** Missing where a live region does the announcing. */
  announce?(message: Message, system: SystemState): void;
}

/** One version of one toast: a call that replaces the toast makes another. */
export interface Revision {
  record: ToastRecord;
  revision: number;
}

/**
 * `settings` and `announcer` are missing until the first host mounts and sets them. The store thus
 * never imports their code, which keeps it out of the first load of `/dom/lazy`.
 */
export interface State extends Interaction {
  /** Oldest first. */
  records: ToastRecord[];
  /** The active host comes first. */
  hosts: Host[];
  policy: Policy;
  /** The Toaster's whole settings, for portals, inline cards and callbacks. No rule reads them. */
  settings?: Settings;
  system: SystemState;
  /** Set by `toast.pause()`. */
  isPaused: boolean;
  /** The insets that each `useToastInsets` asks for. */
  reservations: Set<Partial<Insets>>;
  /** The press whose handler is running. */
  pressing?: Revision & { reason: CloseReason };
  /** The last tap or click on a toast. */
  lastTap?: Revision & { x: number; y: number; time: number; type: ToastType };
  announcer?: Announcer;
  callbacks: CallbackQueue;
}

export function createState(): State {
  return {
    records: [],
    hosts: [],
    holds: [],
    tapOpenMs: new Map(),
    policy: createInitialPolicy(),
    system: {},
    isPaused: false,
    reservations: new Set(),
    callbacks: createCallbackQueue(),
  };
}

export function findOpen({ records }: State, id: unknown): ToastRecord | undefined {
  return records.find((record) => record.id === id && isOpen(record));
}

export function findRow({ records }: State, rowId: number): ToastRecord | undefined {
  return records.find((record) => record.rowId === rowId && hasRow(record));
}

export const revisionOf = (record: ToastRecord): Revision => ({
  record,
  revision: record.revision,
});

/** Whether this is the same record, and no call has replaced its toast since. */
export function isRevisionOf(earlier: Revision | undefined, record: ToastRecord): boolean {
  return earlier?.record === record && earlier.revision === record.revision;
}

/** Adds the rest of the Toaster's `defaults`, such as styles, icons and callbacks. */
export function withDefaults(toast: ToastState, settings: Settings | undefined): ToastState {
  return mergeOptions(settings?.defaults[toast.type] ?? {}, toast) as ToastState;
}

export function hasAction({ policy }: State, request: ToastRequest): boolean {
  return request.action !== undefined || policy[request.type ?? 'default'].hasAction;
}

/**
 * Whether a stack is laid out as a list and never folds. Besides `layout="list"`, that is so:
 * - with a screen reader, which cannot reach a card that is hidden behind another
 * - with a pill, since pills differ in width and cannot be tapped to open the stack
 * - with a pinned toast, which must neither hide the others nor be hidden by them
 */
export function isAlwaysExpanded(
  stack: readonly ToastState[],
  { layout }: Pick<Policy, 'layout'>,
  { screenReader }: SystemState,
): boolean {
  const needsOwnSpace = ({ variant, pinned }: ToastState) => variant === 'pill' || pinned;
  return layout === 'list' || screenReader === true || stack.some(needsOwnSpace);
}

/** Applies the policy to a record's request. `toast` stays the same object if nothing changes. */
export function refresh(state: State, record: ToastRecord): void {
  const { policy, system } = state;
  const { id, request, count, rowId } = record;
  const type = request.type ?? 'default';
  const { hasAction: _, ...options } = { ...policy[type], ...request };
  const withAction = hasAction(state, request);
  const position = (!policy.singleStack && options.position) || policy.position;
  const toast: ToastState = {
    ...options,
    id,
    type,
    title: options.title,
    // Moving to another stack remounts the row, so a toast that is held moves only after the
    // release.
    position: isInUse(state, rowId) ? record.toast.position : position,
    duration:
      withAction && system.screenReader
        ? Infinity
        : durationOf(options, withAction, system.minDuration),
    count,
    status: hasRow(record) ? 'shown' : 'waiting',
    rowId,
    isExiting: false,
    heard: false,
  };
  toast.heard = state.announcer?.updateMuting(record, toast) ?? false;
  record.toast = keepIfShallowEqual(record.toast, toast);
}

export function createRecord(state: State, id: ToastId, request: ToastRequest): ToastRecord {
  const counters = { revision: 0, count: 1, rowId: 0, elapsedMs: 0, hiddenMs: 0 };
  const flags = { wasDrawn: false, isOnToastDue: true };
  const record = { ...counters, ...flags, id, request, status: 'new' } as ToastRecord;
  refresh(state, record);
  return record;
}

/**
 * Starts the row's exit. A toast that was never on screen has nothing to animate, so it just goes.
 */
export function startExit(record: ToastRecord, closeReason?: CloseReason): void {
  record.status = isOnScreen(record) ? 'leaving' : 'gone';
  record.elapsedMs = 0;
  record.toast = { ...record.toast, isExiting: true, closeReason };
}

/**
 * Closes a toast and queues its `onClose`. If its own button's handler dismisses it, the reason is
 * still the button's, such as `'action'`, because the press is what closed it.
 */
export function close(state: State, record: ToastRecord, reason: CloseReason): void {
  const closeReason = isRevisionOf(state.pressing, record) ? state.pressing!.reason : reason;
  startExit(record, closeReason);
  const toast = withDefaults(record.toast, state.settings);
  if (toast.onClose) state.callbacks.add(() => toast.onClose?.(closeReason, toast));
}
