// The core says which toasts are open, and in what order. A note adds what only bread knows of one.
import { toast, type ToastId } from '../../entries/index';
import { createEmitter } from '../../toast/core/emitter';
import { attempt } from '../../toast/core/report';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';
import type { Toast, ToastState } from './types';

type Listener = (state: ToastState) => void;

const notes = new Map<ToastId, Toast>();
const changes = createEmitter();
let state: ToastState = { visibleToasts: [] };
let published = state;

export function getState(): ToastState {
  const open = toast.getAll().flatMap(({ id }) => notes.get(id) ?? []);
  return (state = keepIfShallowEqual(state, {
    visibleToasts: keepIfShallowEqual(state.visibleToasts, open),
  }));
}

export function subscribe(listener: Listener): () => void {
  return changes.subscribe(() => attempt(() => listener(getState())));
}

function publish(): void {
  for (const id of notes.keys()) if (!toast.isActive(id)) notes.delete(id);
  if (published === getState()) return;
  published = state;
  changes.emit();
}

toast.subscribe(publish);

export const noteOf = (id: string): Toast | undefined => notes.get(id);

export function saveNote(note: Toast): void {
  notes.set(note.id, note);
  publish();
}
