import {
  passTapTime,
  pauses,
  releaseOrphans,
  timeToFold,
  type AttentionByPosition,
} from './pauses';
import { isOpen, refresh, type Entry, type Signals } from './record';
import { withDefaults } from '../input/options';
import { applyOverflow } from './overflow';
import { SETTING_DEFAULTS, type Settings } from '../input/settings';
import type { CloseReason, ToastPosition, ToastState } from '../types';

/** A leaving row outlives its fade by this many ms, in case the fade started late. */
const EXIT_MARGIN = 80;

/** Something that can draw toasts. The highest rank draws, and among equals the last mounted. */
export interface Host {
  rank: number;
  /** A host without settings takes those of the highest that has some. */
  settings?: Settings;
}

export interface State {
  /** Oldest first. */
  entries: Entry[];
  /** The one that draws comes first. */
  hosts: Host[];
  attention: AttentionByPosition;
  settings: Settings;
  signals: Signals;
  rowCount: number;
  /** The app's callbacks, to run once the state has settled. */
  callbacks: (() => void)[];
}

export function isRunning(state: State, { stage, toast }: Entry): boolean {
  return (
    stage === 'shown' &&
    toast.duration < Infinity &&
    !state.signals.background &&
    !pauses(state.attention.get(toast.position))
  );
}

export function shownAt(state: State, position: ToastPosition): Entry[] {
  return state.entries.filter(
    ({ stage, toast }) => stage === 'shown' && toast.position === position,
  );
}

/** Pills differ in width and cannot be tapped, and a screen reader cannot reach a hidden card. */
export function isAlwaysOpen(
  stack: readonly ToastState[],
  { settings, signals }: Pick<State, 'settings' | 'signals'>,
): boolean {
  const hasPill = stack.some((toast) => withDefaults(toast, settings.defaults).variant === 'pill');
  return settings.layout === 'list' || hasPill || signals.screenReader === true;
}

export function close(state: State, entry: Entry, closeReason: CloseReason): void {
  startExit(entry, closeReason);
  const toast = withDefaults(entry.toast, state.settings.defaults);
  if (toast.onClose) state.callbacks.push(() => toast.onClose?.(closeReason, toast));
}

function startExit(entry: Entry, closeReason?: CloseReason): void {
  entry.stage = entry.isDrawn ? 'leaving' : 'gone';
  entry.elapsed = 0;
  entry.toast = { ...entry.toast, isExiting: true, closeReason };
}

function show(state: State, entry: Entry): void {
  for (const other of state.entries) {
    if (other.stage === 'leaving' && other.id === entry.id) other.stage = 'gone';
  }
  entry.stage = 'shown';
  entry.rowId = ++state.rowCount;
  entry.heard = entry.announced;
  refresh(entry, state.settings, state.signals);
}

/** The toast waits with the time that it has left, while a copy of its row leaves the screen. */
function sendBack(state: State, entry: Entry): void {
  const row = { ...entry };
  startExit(row);
  state.entries.splice(state.entries.indexOf(entry), 0, row);
  entry.stage = 'waiting';
  entry.isDrawn = false;
  refresh(entry, state.settings, state.signals);
}

/** Another host draws from now on, or none: it starts with no rows and nothing held. */
export function handOver(state: State): void {
  state.attention.clear();
  state.entries = state.entries.filter(isOpen);
  for (const entry of state.entries) {
    entry.isDrawn = false;
    entry.heard = entry.announced;
    if (entry.stage === 'waiting' && !entry.isParked) continue;
    entry.isNew = false;
    entry.isParked = state.hosts.length === 0;
    entry.stage = entry.isParked ? 'waiting' : 'shown';
  }
}

function timeLeft(state: State, entry: Entry): number {
  if (entry.stage === 'leaving') return state.settings.motion.fade + EXIT_MARGIN - entry.elapsed;
  return isRunning(state, entry) ? entry.toast.duration - entry.elapsed : Infinity;
}

export function passTime(state: State, ms: number): void {
  for (const entry of state.entries) {
    if (timeLeft(state, entry) < Infinity) entry.elapsed += ms;
  }
  for (const attention of state.attention.values()) passTapTime(attention, ms);
}

export function timeToNextChange(state: State): number {
  let soonest = Infinity;
  for (const entry of state.entries) soonest = Math.min(soonest, timeLeft(state, entry));
  for (const attention of state.attention.values()) {
    soonest = Math.min(soonest, timeToFold(attention));
  }
  return Math.max(soonest, 0);
}

/** Applies every rule about which toasts are where, whatever has just changed. */
export function settle(state: State): void {
  const { settings } = state;
  const hasHost = state.hosts.length > 0;
  const drop = (entry: Entry) => close(state, entry, 'overflow');

  for (const entry of state.entries) {
    if (timeLeft(state, entry) > 0) continue;
    if (entry.stage === 'leaving') entry.stage = 'gone';
    else close(state, entry, 'timeout');
  }

  for (const position of new Set(hasHost ? state.entries.map(({ toast }) => toast.position) : [])) {
    const stack = () => state.entries.filter(({ toast }) => toast.position === position);
    applyOverflow(stack(), settings, {
      show: (entry) => show(state, entry),
      sendBack: (entry) => sendBack(state, entry),
      drop,
    });
    for (const row of oldestBeyond(settings.max, 'leaving', stack())) row.stage = 'gone';
  }

  // A short queue is a rule for a full screen: with no host, toasts still get to wait.
  const maxQueue = Math.max(settings.maxQueue, hasHost ? 0 : SETTING_DEFAULTS.maxQueue);
  oldestBeyond(maxQueue, 'waiting', state.entries).forEach(drop);
  state.entries = state.entries.filter(({ stage }) => stage !== 'gone');

  for (const [position, attention] of state.attention) {
    const onScreen = shownAt(state, position).filter(({ isDrawn }) => isDrawn);
    releaseOrphans(attention, onScreen);
  }
}

function oldestBeyond(limit: number, stage: Entry['stage'], entries: Entry[]): Entry[] {
  const atStage = entries.filter((entry) => entry.stage === stage);
  return atStage.slice(0, Math.max(Math.ceil(atStage.length - limit), 0));
}
