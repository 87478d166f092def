// Bread's `toastStore` state. Our store says which toasts are open, and in what order. This file
// keeps bread's own object for each, with the fields that ours lacks, such as `createdAt`.
import { toast, type ToastId } from '../../entries/index';
import { createEmitter } from '../../toast/core/emitter';
import { attempt } from '../../toast/core/report';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';
import type { Toast, ToastState } from './types';

type Listener = (state: ToastState) => void;

const breadToasts = new Map<ToastId, Toast>();
const changes = createEmitter();
let state: ToastState = { visibleToasts: [] };
let published = state;

export function getState(): ToastState {
  const open = toast.getAll().flatMap(({ id }) => breadToasts.get(id) ?? []);
  return (state = keepIfShallowEqual(state, {
    visibleToasts: keepIfShallowEqual(state.visibleToasts, open),
  }));
}

export function subscribe(listener: Listener): () => void {
  return changes.subscribe(() => attempt(() => listener(getState())));
}

function publish(): void {
  for (const id of breadToasts.keys()) if (!toast.isActive(id)) breadToasts.delete(id);
  if (published === getState()) return;
  published = state;
  changes.emit();
}

toast.subscribe(publish);

export const findBreadToast = (id: string): Toast | undefined => breadToasts.get(id);

export function saveBreadToast(breadToast: Toast): void {
  breadToasts.set(breadToast.id, breadToast);
  publish();
}
