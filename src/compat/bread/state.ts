// The public API cannot list toasts outside React, so `getState` answers from a note of each call.
// The notes decide nothing: the core says which toasts are still open.
import { toast } from '../../entries/index';
import type { Toast, ToastState } from './types';

type Listener = (state: ToastState) => void;

let state: ToastState = { visibleToasts: [] };
let published = state;
const listeners = new Set<Listener>();

/** Asks the core each time, since `resetToasts` drops toasts without a word. */
export function getState(): ToastState {
  const open = state.visibleToasts.filter(({ id }) => toast.isActive(id));
  if (open.length < state.visibleToasts.length) state = { visibleToasts: open };
  return state;
}

export function subscribe(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function publish(): void {
  if (published === getState()) return;
  published = state;
  for (const listener of [...listeners]) {
    try {
      listener(getState());
    } catch (error) {
      console.error('[melba]', error);
    }
  }
}

export function findRecord(id: string): Toast | undefined {
  return getState().visibleToasts.find((record) => record.id === id);
}

/** Adds a note at the front, or puts it in the place of the one with its id. */
export function saveRecord(record: Toast): void {
  const old = findRecord(record.id);
  const all = state.visibleToasts;
  state = {
    visibleToasts: old ? all.map((other) => (other === old ? record : other)) : [record, ...all],
  };
  publish();
}
