// What a drop-in may ask about an open toast, beyond what `toast.getAll()` tells.
import { storeOf } from './createToast';
import { isHeld } from './state/holds';
import { settingsOf } from './state/hosts';
import { hasRow, isPinned } from './state/record';
import { findOpen } from './state/state';
import type { ToastId } from './types';

/** The `data` of the open toast with this id. */
export const dataOf = (toast: object, id: ToastId): unknown =>
  findOpen(storeOf(toast)!.state, id)?.request.data;

/** Whether newer toasts have pushed this one beyond `maxVisible`. A stack in use may show more. */
export function isOutOfSight(toast: object, id: ToastId): boolean {
  const { state } = storeOf(toast)!;
  const record = findOpen(state, id);
  if (!record || isHeld(state, record.toast.position)) return false;
  const newer = state.records
    .slice(state.records.indexOf(record) + 1)
    .filter((it) => hasRow(it) && !isPinned(it) && it.toast.position === record.toast.position);
  return newer.length >= (settingsOf(state).maxVisible ?? Infinity);
}
