import type { Settings } from '../input/settings';
import { reuse } from '../reuse';
import type { Insets, ToastState } from '../types';
import { announcementOf, isOpen, newsOf, refresh, type Signals } from './record';
import { handOver, isRunning, type Host, type State } from './state';
import type { Store } from './store';
import { findRow } from './userActions';

// What a host does to the state: it comes, goes, is configured, and says what it has drawn.

export interface Announcement {
  text: string;
  urgent: boolean;
}

export interface ToastCountdown {
  /** The share of the toast's time that is left, from 1 down to 0. */
  share: number;
  /** How long until that reaches 0; `Infinity` while the time is paused. */
  ms: number;
}

function reconfigure({ state, change }: Store, edit: (state: State) => void): void {
  change(() => {
    const [drawer] = state.hosts;
    edit(state);
    if (state.hosts[0] !== drawer) handOver(state);
    state.settings = state.hosts.find(({ settings }) => settings)?.settings ?? state.settings;
    for (const record of state.records) {
      if (isOpen(record)) refresh(record, state);
    }
  });
}

/** A host in a modal within the newcomer's own is above it, though it mounted first. */
function staysInFront({ rank, modals = [] }: Host, newcomer: Host): boolean {
  if (rank !== newcomer.rank) return rank > newcomer.rank;
  const [own] = newcomer.modals ?? [];
  return own ? modals.indexOf(own) > 0 : modals.length > 0;
}

/** Mounts the host if it is not mounted yet, and gives it these settings. */
export function mount(store: Store, host: Host, settings?: Settings): void {
  reconfigure(store, ({ hosts }) => {
    host.settings = settings;
    if (hosts.includes(host)) return;
    const behind = hosts.map((other) => staysInFront(other, host)).lastIndexOf(true);
    hosts.splice(behind + 1, 0, host);
  });
}

export function unmount(store: Store, host: Host): void {
  reconfigure(store, (state) => {
    state.hosts = state.hosts.filter((other) => other !== host);
  });
}

export function signal(store: Store, signals: Signals): void {
  reconfigure(store, (state) => {
    state.signals = reuse(state.signals, { ...state.signals, ...signals });
  });
}

/** Keeps toasts out of this room until the returned function is called. */
export function reserve({ state, change }: Store, room: Partial<Insets>): () => void {
  change(() => state.reservations.add(room));
  return () => void change(() => state.reservations.delete(room));
}

/** Records that these rows are on screen, and returns what screen readers have yet to hear. */
export function markDrawn({ state, change }: Store, rows: readonly ToastState[]): Announcement[] {
  return change(() => {
    const announcements: Announcement[] = [];
    for (const record of state.records) {
      if (record.status !== 'shown' || !rows.some(({ rowId }) => rowId === record.rowId)) continue;
      const { toast } = record;
      const text = announcementOf(toast);
      const news = newsOf(toast);
      if (!record.hasAppeared) state.callbacks.push(() => toast.onShow?.(toast));
      record.hasAppeared = record.isDrawn = true;
      // From the background, the words would be dropped or spoken over another app.
      if (state.signals.background) continue;
      if (text && news !== record.announced) announcements.push({ text, urgent: !!toast.urgent });
      record.announced = news;
    }
    return announcements;
  });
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
    const now = { runs, duration, restarts: record.restarts };
    if (reuse(last, now) === last) return;
    last = now;
    const elapsed = record.elapsed + (runs ? store.timeSinceChange() : 0);
    onChange({ share: 1 - elapsed / duration, ms: runs ? duration - elapsed : Infinity });
  };
  report();
  return store.subscribe(report);
}
