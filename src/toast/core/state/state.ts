import { SETTING_DEFAULTS, type Settings } from '../input/settings';
import type { Insets, CloseReason, ToastPosition, ToastState } from '../types';
import { applyOverflow } from './overflow';
import { passTapTime, isPaused, releaseOrphans, timeToFold, type PausesByPosition } from './pauses';
import { isOpen, refresh, type ToastRecord, type Conditions } from './record';

/** A leaving row outlives its fade by this many ms, in case the fade started late. */
const EXIT_MARGIN = 80;

/** Something that can draw toasts. The highest rank draws, and among equals the last mounted. */
export interface Host {
  rank: number;
  /** A host without settings takes those of the highest that has some. */
  settings?: Settings;
  /** The modals that it is in, innermost first. */
  modals?: readonly object[];
}

export interface State extends Conditions {
  /** Oldest first. */
  records: ToastRecord[];
  /** The one that draws comes first. */
  hosts: Host[];
  pauses: PausesByPosition;
  /** The room that each `useToastInsets` asks for. */
  reservations: Set<Partial<Insets>>;
  rowCount: number;
  /** The app's callbacks, to run once the state has settled. */
  callbacks: (() => void)[];
}

export function isRunning(state: State, { status, toast }: ToastRecord): boolean {
  return (
    status === 'shown' &&
    toast.duration < Infinity &&
    !state.signals.background &&
    !isPaused(state.pauses.get(toast.position))
  );
}

export function shownAt(state: State, position: ToastPosition): ToastRecord[] {
  return state.records.filter(
    ({ status, toast }) => status === 'shown' && toast.position === position,
  );
}

/** Pills differ in width and cannot be tapped, and a screen reader cannot reach a hidden card. */
export function isAlwaysExpanded(
  stack: readonly ToastState[],
  { settings, signals }: Conditions,
): boolean {
  const hasPill = stack.some(({ variant }) => variant === 'pill');
  return settings.layout === 'list' || hasPill || signals.screenReader === true;
}

export function close(state: State, record: ToastRecord, closeReason: CloseReason): void {
  startExit(record, closeReason);
  const { toast } = record;
  if (toast.onClose) state.callbacks.push(() => toast.onClose?.(closeReason, toast));
}

function startExit(record: ToastRecord, closeReason?: CloseReason): void {
  record.status = record.isDrawn ? 'leaving' : 'gone';
  record.elapsed = 0;
  record.toast = { ...record.toast, isExiting: true, closeReason };
}

function show(state: State, record: ToastRecord): void {
  for (const other of state.records) {
    if (other.status === 'leaving' && other.id === record.id) other.status = 'gone';
  }
  record.status = 'shown';
  record.rowId = ++state.rowCount;
  record.announcedBefore = record.announced;
  refresh(record, state);
}

/** The toast waits with the time that it has left, while a copy of its row leaves the screen. */
function sendBack(state: State, record: ToastRecord): void {
  const row = { ...record };
  startExit(row);
  state.records.splice(state.records.indexOf(record), 0, row);
  record.status = 'waiting';
  record.isDrawn = false;
  refresh(record, state);
}

/** Another host draws from now on, or none: it starts with no rows and nothing held. */
export function handOver(state: State): void {
  state.pauses.clear();
  state.records = state.records.filter(isOpen);
  for (const record of state.records) {
    record.isDrawn = false;
    record.announcedBefore = record.announced;
    if (record.status === 'waiting' && !record.isParked) continue;
    record.isNew = false;
    record.isParked = state.hosts.length === 0;
    record.status = record.isParked ? 'waiting' : 'shown';
  }
}

function timeLeft(state: State, record: ToastRecord): number {
  if (record.status === 'leaving') return state.settings.motion.fade + EXIT_MARGIN - record.elapsed;
  return isRunning(state, record) ? record.toast.duration - record.elapsed : Infinity;
}

export function passTime(state: State, ms: number): void {
  for (const record of state.records) {
    if (timeLeft(state, record) < Infinity) record.elapsed += ms;
  }
  for (const pause of state.pauses.values()) passTapTime(pause, ms);
}

export function timeToNextChange(state: State): number {
  let soonest = Infinity;
  for (const record of state.records) soonest = Math.min(soonest, timeLeft(state, record));
  for (const pause of state.pauses.values()) {
    soonest = Math.min(soonest, timeToFold(pause));
  }
  return Math.max(soonest, 0);
}

/** Applies every rule about which toasts are where, whatever has just changed. */
export function applyRules(state: State): void {
  const { settings } = state;
  const hasHost = state.hosts.length > 0;
  const drop = (record: ToastRecord) => close(state, record, 'overflow');

  for (const record of state.records) {
    if (isOpen(record) && record.toast.signal?.aborted) close(state, record, 'dismiss');
    if (timeLeft(state, record) > 0) continue;
    if (record.status === 'leaving') record.status = 'gone';
    else close(state, record, 'timeout');
  }

  for (const position of new Set(hasHost ? state.records.map(({ toast }) => toast.position) : [])) {
    const stack = () => state.records.filter(({ toast }) => toast.position === position);
    applyOverflow(stack(), settings, {
      show: (record) => show(state, record),
      sendBack: (record) => sendBack(state, record),
      drop,
    });
    for (const row of oldestBeyond(settings.max, 'leaving', stack())) row.status = 'gone';
  }

  // A short queue is a rule for a full screen: with no host, toasts still get to wait.
  const maxQueue = Math.max(settings.maxQueue, hasHost ? 0 : SETTING_DEFAULTS.maxQueue);
  oldestBeyond(maxQueue, 'waiting', state.records).forEach(drop);
  state.records = state.records.filter(({ status }) => status !== 'gone');

  for (const [position, pause] of state.pauses) {
    const onScreen = shownAt(state, position).filter(({ isDrawn }) => isDrawn);
    releaseOrphans(pause, onScreen);
  }
}

function oldestBeyond(
  limit: number,
  status: ToastRecord['status'],
  records: ToastRecord[],
): ToastRecord[] {
  const matching = records.filter((record) => record.status === status);
  return matching.slice(0, Math.max(Math.ceil(matching.length - limit), 0));
}
