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

/** Something that can draw toasts. The highest rank draws, and among equals the last mounted. */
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
 * The first host brings `settings` and `announcer`. Their code thus stays out of a page's first load
 * when the Toaster comes from `/dom/lazy`.
 */
export interface State extends Interaction {
  /** Oldest first. */
  records: ToastRecord[];
  /** The one that draws comes first. */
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
 * Pills differ in width and cannot be tapped, a screen reader cannot reach a hidden card, and a
 * pinned toast must neither hide the others nor be hidden by them.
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
    // Another stack would mount the row again, so a toast that is in use moves once it is let go.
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
  const flags = { wasDrawn: false, hasNews: true };
  const record = { ...counters, ...flags, id, request, status: 'new' } as ToastRecord;
  refresh(state, record);
  return record;
}

export function startExit(record: ToastRecord, closeReason?: CloseReason): void {
  record.status = isOnScreen(record) ? 'leaving' : 'gone';
  record.elapsedMs = 0;
  record.toast = { ...record.toast, isExiting: true, closeReason };
}

/** A toast that closes while its own button's handler runs closes with that button's reason. */
export function close(state: State, record: ToastRecord, reason: CloseReason): void {
  const closeReason = isRevisionOf(state.pressing, record) ? state.pressing!.reason : reason;
  startExit(record, closeReason);
  const toast = withDefaults(record.toast, state.settings);
  if (toast.onClose) state.callbacks.add(() => toast.onClose?.(closeReason, toast));
}
