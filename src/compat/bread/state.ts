// The core says which toasts are open, and in what order. A note adds what only bread knows of one.
import { toast, type ToastId } from '../../entries/index';
import { attempt } from '../../toast/core/report';
import { reuse } from '../../toast/core/reuse';
import type { Toast, ToastState } from './types';

type Listener = (state: ToastState) => void;

const notes = new Map<ToastId, Toast>();
const listeners = new Set<Listener>();
let state: ToastState = { visibleToasts: [] };
let published = state;

export function getState(): ToastState {
  const open = toast.getAll().flatMap(({ id }) => notes.get(id) ?? []);
  return (state = reuse(state, { visibleToasts: reuse(state.visibleToasts, open) }));
}

export function subscribe(listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function publish(): void {
  for (const id of notes.keys()) if (!toast.isActive(id)) notes.delete(id);
  if (published === getState()) return;
  published = state;
  for (const listener of [...listeners]) attempt(() => listener(getState()));
}

toast.subscribe(publish);

export const noteOf = (id: string): Toast | undefined => notes.get(id);

export function saveNote(note: Toast): void {
  notes.set(note.id, note);
  publish();
}
