// The store holds the state of every toast. The app's calls (calls.ts), the user's actions
// (userActions.ts), the hosts (hosts.ts) and the timer all go through `change`, which:
// 1. adds the time since the last change to the running toasts,
// 2. runs the edit,
// 3. applies the rules for timeouts, overflow and announcements,
// 4. sets the one timer for whatever is due next, if anything is,
// 5. publishes a snapshot to React,
// 6. runs the app's callbacks. They come last because they may call `toast` again.
import { createEmitter, type Emitter } from '../emitter';
import { attempt } from '../report';
import type { ToastRequest, ToastState } from '../types';
import { createTimer, type Clock } from './clock';
import { releaseOrphanedHolds } from './holds';
import { applyOverflow } from './overflow';
import { isOpen } from './record';
import { createPublisher, type Snapshot } from './snapshot';
import { close, createState, type State } from './state';
import { expire, advanceTime, timeToNextChange } from './time';

export interface Store {
  /** Anything that affects a rule or the snapshot has to be written inside `change`. */
  state: State;
  /** Runs an edit with the steps listed above. A nested call is part of the outer change. */
  change<Result>(edit: () => Result): Result;
  /**
   * Tells portals and inline cards that `state.settings` has changed. A Toaster does not subscribe:
   * it sets new settings at each render, so it would render in a loop.
   */
  settingsChanges: Emitter;
  /** The time that has passed since the last change and is not in the state yet. */
  timeSinceChange(): number;
  /** Runs for each call that fires a toast. `recordToasts` sets it. */
  onFire?(request: ToastRequest, toast: ToastState): void;
  getSnapshot(): Snapshot;
  /** For `useSyncExternalStore`: calls back when the snapshot has changed. */
  subscribe(listener: () => void): () => void;
  /** For code outside React: calls back after each change, along with the app's callbacks. */
  watch(listener: () => void): () => void;
}

function closeAborted(state: State): void {
  for (const record of state.records) {
    if (isOpen(record) && record.toast.signal?.aborted) close(state, record, 'dismiss');
  }
}

/** Returns a function that keeps an abort listener on the signals of open toasts only. */
function createAbortWatcher(onAbort: () => void): (state: State) => void {
  let watched = new Set<AbortSignal>();

  return ({ records }) => {
    const before = watched;
    watched = new Set(records.flatMap((record) => (isOpen(record) && record.toast.signal) || []));
    for (const old of before) if (!watched.has(old)) old.removeEventListener('abort', onAbort);
    for (const signal of watched)
      if (!before.has(signal)) signal.addEventListener('abort', onAbort);
  };
}

/** Applies every rule about which toasts are where, whatever has just changed. */
function applyRules(state: State): void {
  // An `AbortSignal` comes from the app, so reading it may throw.
  attempt(() => closeAborted(state));
  expire(state);
  // This runs twice: the overflow rule has to know which stacks are still held, and it may itself
  // remove a row that is held.
  releaseOrphanedHolds(state);
  applyOverflow(state);
  releaseOrphanedHolds(state);
  state.announcer?.flush();
  state.records = state.records.filter(({ status }) => status !== 'gone');
}

export function createStore(clock: Clock): Store {
  const state = createState();
  const watchers = createEmitter();
  const timer = createTimer(clock, () => change(() => {}));
  const watchAborts = createAbortWatcher(() => change(() => closeAborted(state)));
  const { publish, getSnapshot, subscribe } = createPublisher(state, clock);
  let isEditing = false;

  function change<Result>(edit: () => Result): Result {
    if (isEditing) return edit();
    isEditing = true;
    advanceTime(state, timer.stop());
    try {
      return edit();
    } finally {
      isEditing = false;
      applyRules(state);
      attempt(() => watchAborts(state));
      timer.start(timeToNextChange(state));
      publish();
      if (!state.callbacks.isLooping()) watchers.emit();
      state.callbacks.run();
    }
  }

  return {
    state,
    change,
    settingsChanges: createEmitter(),
    timeSinceChange: timer.read,
    getSnapshot,
    subscribe,
    watch(listener) {
      let status: 'idle' | 'queued' | 'stopped' = 'idle';
      const unsubscribe = watchers.subscribe(() => {
        if (status !== 'idle') return;
        status = 'queued';
        state.callbacks.add(() => {
          if (status === 'stopped') return;
          status = 'idle';
          listener();
        });
      });
      return () => {
        status = 'stopped';
        unsubscribe();
      };
    },
  };
}
