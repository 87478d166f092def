// What a host does to the state: it mounts, unmounts, gives settings, and reports what it has
// drawn.
//
// A host is a Toaster, a portal or a `useToastHost`. Several can be mounted, but only the first in
// `state.hosts`, the active one, draws the toasts. When another becomes active, the open toasts
// move to it with the time that they have left.
import type { ReactNode } from 'react';
import { policyOf } from '../input/policyOf';
import { DEFAULT_SETTINGS, type Settings } from '../input/settings';
import { keepIfShallowEqual } from '../keepIfShallowEqual';
import { attempt } from '../report';
import type { Insets, ToastState } from '../types';
import { createAnnouncer, messageOf, type Announcer, type Message } from './announcer';
import { hasRow, isOnScreen, isOpen } from './record';
import { findRow, refresh, withDefaults, type Host, type State, type SystemState } from './state';
import type { Store } from './store';
import { expire, isRunning } from './time';

export interface ToastCountdown {
  /** The share of the toast's time that is left, from 1 down to 0. */
  share: number;
  /** How long until that reaches 0; `Infinity` while the time is paused. */
  ms: number;
}

/** The settings of the highest mounted Toaster or, if all have unmounted, of the last one. */
export const settingsOf = (state: State): Settings => state.settings ?? DEFAULT_SETTINGS;

function announcerFor(state: State): Announcer {
  return createAnnouncer(
    (toast, record) =>
      messageOf(withDefaults(toast, state.settings), record, settingsOf(state).labels[toast.type]),
    () => {
      const announce = state.hosts[0]?.announce;
      const speak = (message: Message) =>
        state.callbacks.add(() => announce?.(message, state.system));
      return { speak: announce && speak, isInBackground: state.system.background };
    },
  );
}

function refreshAll(state: State): void {
  for (const record of state.records.filter(isOpen)) refresh(state, record);
}

/** Moves the toasts to a new active host, or parks them if there is none. All holds end. */
function switchHost(state: State): void {
  state.holds = [];
  state.tapOpenMs.clear();
  state.records = state.records.filter(isOpen);
  for (const record of state.records.filter(hasRow)) record.status = 'parked';
  // Refreshing a toast that has no row mutes it, so the next host's live region does not repeat it.
  refreshAll(state);
  if (state.hosts.length === 0) return;
  for (const record of state.records) if (record.status === 'parked') record.status = 'entering';
}

function setHosts({ state, change, settingsChanges }: Store, hosts: Host[]): void {
  state.settings = hosts.find(({ settings }) => settings)?.settings ?? state.settings;
  attempt(settingsChanges.emit);
  const policy = policyOf(settingsOf(state), state.policy);
  const hasSameHosts = keepIfShallowEqual(state.hosts, hosts) === state.hosts;
  if (hasSameHosts && policy === state.policy) return;

  change(() => {
    // Android stops timers in the background, so a toast may be overdue. It closes first, or the
    // new host would show it for a moment.
    expire(state);
    const [before] = state.hosts;
    Object.assign(state, { hosts, policy });
    if (hosts[0] !== before) switchHost(state);
    refreshAll(state);
  });
}

/**
 * Whether a mounted host stays ahead of one that is being added. Among equal ranks the later one
 * wins, unless the earlier is in a modal nested inside the later one's, and so is on top of it.
 */
function hasPriorityOver({ rank, modals = [] }: Host, added: Host): boolean {
  if (rank !== added.rank) return rank > added.rank;
  const [own] = added.modals ?? [];
  return own ? modals.indexOf(own) > 0 : modals.length > 0;
}

/** Mounts the host if it is not mounted yet, and gives it these settings. */
export function mount(store: Store, host: Host, settings?: Settings): void {
  const hosts = [...store.state.hosts];
  host.settings = settings;
  store.state.announcer ??= announcerFor(store.state);
  if (!hosts.includes(host)) {
    const behind = hosts.map((other) => hasPriorityOver(other, host)).lastIndexOf(true);
    hosts.splice(behind + 1, 0, host);
  }
  setHosts(store, hosts);
}

export function unmount(store: Store, host: Host): void {
  const others = store.state.hosts.filter((other) => other !== host);
  setHosts(store, others);
}

export function reportSystem({ state, change }: Store, system: SystemState): void {
  change(() => {
    state.system = keepIfShallowEqual(state.system, { ...state.system, ...system });
    refreshAll(state);
  });
}

/** Keeps toasts out of these insets until the returned function is called. */
export function reserve({ state, change }: Store, insets: Partial<Insets>): () => void {
  change(() => state.reservations.add(insets));
  return () => void change(() => state.reservations.delete(insets));
}

/** These rows are on screen, so their time starts and screen readers are told of them. */
export function markDrawn({ state, change }: Store, rows: readonly ToastState[]): void {
  change(() => {
    for (const record of state.records) {
      const drawn = rows.find(({ rowId }) => rowId === record.rowId);
      const isDrawn = record.status === 'entering' ? drawn : drawn === record.toast;
      if (!isDrawn || !(record.status === 'entering' || isOnScreen(record))) continue;
      const toast = withDefaults(record.toast, state.settings);
      if (!record.wasDrawn) state.callbacks.add(() => toast.onShow?.(toast));
      if (record.isOnToastDue) state.callbacks.add(() => state.settings?.onToast?.(toast));
      Object.assign(record, { status: 'shown', wasDrawn: true, isOnToastDue: false, hiddenMs: 0 });
      state.announcer?.enqueue(record);
    }
  });
}

/** Keeps what a `content` function has returned, so that its text can be announced. */
export function saveRenderedContent({ state }: Store, rowId: number, node: ReactNode): void {
  const record = findRow(state, rowId);
  if (record) record.renderedContent = node;
}

/** A row whose content is suspended shows nothing. Call the result when the content has arrived. */
export function markSuspended({ state, change }: Store, rowId: number): () => void {
  const record = findRow(state, rowId);
  if (record) change(() => (record.status = 'suspended'));
  return () => void (record?.status === 'suspended' && change(() => (record.status = 'entering')));
}

/** Calls back at once and then whenever a row's time pauses, resumes or restarts. */
export function watchTime(
  store: Store,
  rowId: number,
  onChange: (countdown: ToastCountdown) => void,
): () => void {
  let last: object | undefined;
  const report = () => {
    const record = findRow(store.state, rowId);
    if (!record) return;
    const { duration } = record.toast;
    const runs = isRunning(store.state, record);
    const now = { duration, pausedAt: runs ? undefined : record.elapsedMs };
    if (keepIfShallowEqual(last, now) === last) return;
    last = now;
    const elapsed = record.elapsedMs + (runs ? store.timeSinceChange() : 0);
    onChange({ share: 1 - elapsed / duration, ms: runs ? duration - elapsed : Infinity });
  };
  attempt(report);
  return store.watch(report);
}
