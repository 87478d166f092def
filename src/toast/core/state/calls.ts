import { isOpen, refresh, type Entry } from './record';
import { readOptions, withDefaults } from '../input/options';
import { repeats } from './repeats';
import { close, type State } from './state';
import type { Store } from './store';
import type { ToastId, ToastRequest, ToastState } from '../types';

// What the app's code can do to the state.

export function findOpen({ entries }: State, id: unknown): Entry | undefined {
  return entries.find((entry) => entry.id === id && isOpen(entry));
}

function restart(entry: Entry): void {
  entry.elapsed = 0;
  entry.restarts += 1;
}

function revise({ settings, signals }: State, entry: Entry, request: ToastRequest): void {
  const before = withDefaults(entry.toast, settings.defaults);
  entry.request = request;
  refresh(entry, settings, signals);
  const { type, urgent, position } = withDefaults(entry.toast, settings.defaults);
  // An outcome or an alert is news, so a toast that was waiting gets another go at the screen.
  const isNews = type !== before.type && settings.overflow === 'replace';
  if (entry.stage === 'waiting' && (isNews || (urgent && !before.urgent))) entry.isNew = true;
  if (position !== before.position) entry.isNew = true;
}

/** Opens a toast, or merges the call into the one that it repeats, or replaces the one it names. */
export function add({ state, change }: Store, request: ToastRequest, freshId: ToastId): Entry {
  return change(() => {
    const repeated = state.entries.find(
      (entry) => isOpen(entry) && repeats(request, entry, state.settings),
    );
    const existing = repeated ?? findOpen(state, request.id);
    if (existing) {
      existing.count = repeated ? existing.count + 1 : 1;
      restart(existing);
      const inherited = request.id === undefined && existing.request;
      revise(state, existing, { ...inherited, ...request });
      return existing;
    }
    const entry: Entry = {
      id: request.id ?? freshId,
      request,
      count: 1,
      stage: 'waiting',
      isNew: true,
      elapsed: 0,
      restarts: 0,
      rowId: 0,
      toast: {} as ToastState,
    };
    refresh(entry, state.settings, state.signals);
    state.entries.push(entry);
    return entry;
  });
}

export function update({ state, change }: Store, id: unknown, patch: object): boolean {
  const entry = findOpen(state, id);
  if (!entry) return false;
  const request = readOptions({ ...entry.request, ...patch, id: entry.request.id });
  change(() => {
    const before = entry.toast;
    revise(state, entry, request);
    const { type, duration } = entry.toast;
    if (type !== before.type || duration !== before.duration) restart(entry);
  });
  return true;
}

export function dismiss({ state, change }: Store, picks: (entry: Entry) => boolean): void {
  change(() => {
    for (const entry of state.entries) {
      if (isOpen(entry) && picks(entry)) close(state, entry, 'dismiss');
    }
  });
}
