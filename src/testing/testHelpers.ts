import { clearDeadlines } from '../countdown/core/deadlines';
import { storeOf } from '../toast/core/createToast';
import { forgetWarnings } from '../toast/core/report';
import { sharedToast } from '../toast/core/sharedToast';
import { createInitialPolicy } from '../toast/core/state/policy';
import type { Store } from '../toast/core/state/store';
import type { ToastId, ToastRequest, ToastType } from '../toast/core/types';
import { androidEndTimes } from '../toast/native/system/androidEndTimes';

/** One call: its type, title and description, beside the options that it passed. */
export interface RecordedToast extends ToastRequest {
  id: ToastId;
  type: ToastType;
}

const recordings = new WeakMap<Store, RecordedToast[][]>();

function storeFor(toast: unknown): Store {
  // Vitest passes its test context to `afterEach(resetToasts)`, so anything that is not a `toast`
  // means the shared one.
  return storeOf(toast) ?? storeOf(sharedToast)!;
}

/**
 * Returns a list to which every toast is added as it is fired, with or without a Toaster.
 *
 * @example
 * const toasts = recordToasts();
 * await save();
 * expect(toasts).toMatchObject([{ type: 'success', title: 'Saved' }]);
 */
export function recordToasts(toast?: unknown): readonly RecordedToast[] {
  const store = storeFor(toast);
  const recording: RecordedToast[] = [];
  const all = [...(recordings.get(store) ?? []), recording];
  recordings.set(store, all);
  store.onFire = (request, { id, type, title }) =>
    all.forEach((list) => list.push({ ...request, id, type, title }));
  return recording;
}

// The rest parameter keeps the function's `length` at 0. Otherwise Jest would take the parameter
// for a `done` callback, and wait for it.
/**
 * Drops every toast, timer and countdown without running a callback, and empties the recordings.
 *
 * @example
 * afterEach(resetToasts);
 */
export function resetToasts(...[toast]: [toast?: unknown]): void {
  const store = storeFor(toast);
  const { state } = store;
  store.change(() => {
    for (const record of state.records) {
      record.status = 'gone';
      record.toast = { ...record.toast, closeReason: 'dismiss' };
    }
    state.announcer?.clear();
    Object.assign(state, { isPaused: false, lastTap: undefined });
    if (state.hosts.length === 0) {
      Object.assign(state, { settings: undefined, policy: createInitialPolicy(), system: {} });
    }
  });
  store.settingsChanges.emit();
  recordings.get(store)?.forEach((list) => list.splice(0));
  androidEndTimes.clear();
  clearDeadlines();
  forgetWarnings();
}
