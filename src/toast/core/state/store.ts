import { createEmitter, type Emitter } from '../emitter';
import { attempt } from '../report';
import type { ToastRequest, ToastState } from '../types';
import { closeAborted, createAbortWatcher } from './aborts';
import { createTimer, type Clock } from './clock';
import { releaseOrphans } from './holds';
import { applyOverflow } from './overflow';
import { createPublisher, type Snapshot } from './snapshot';
import { createState, type State } from './state';
import { expire, passTime, timeToNextChange } from './time';

export interface Store {
  /** For reading. Only `change` may write to it. */
  state: State;
  /** Lets time pass, makes the edit and any within it, applies the rules, and tells everyone. */
  change<Result>(edit: () => Result): Result;
  /** Tells portals and inline cards of new `state.settings`. No host listens, so none can loop. */
  settingsChanges: Emitter;
  /** The time that has passed since the last change and is not in the state yet. */
  timeSinceChange(): number;
  /** Hears of each call that fires a toast, for `recordToasts`. */
  onFire?(request: ToastRequest, toast: ToastState): void;
  getSnapshot(): Snapshot;
  /** For `useSyncExternalStore`: calls back when the snapshot has changed. */
  subscribe(listener: () => void): () => void;
  /** For any other code: calls back after each change, from the queue of callbacks. */
  watch(listener: () => void): () => void;
}

/** Applies every rule about which toasts are where, whatever has just changed. */
function applyRules(state: State): void {
  // A signal is the app's own object, and may throw.
  attempt(() => closeAborted(state));
  expire(state);
  // Before the overflow rule, so that it sees which stacks are still held, and again after it.
  releaseOrphans(state);
  applyOverflow(state);
  releaseOrphans(state);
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
    passTime(state, timer.stop());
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
