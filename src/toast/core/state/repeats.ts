import { isString } from '../input/checks';
import type { ToastRecord } from './record';

function hasCallbacks({ request }: ToastRecord): boolean {
  return Boolean(request.action || request.cancel || request.onPress || request.onClose);
}

function canMerge({ request, toast }: ToastRecord): boolean {
  return (
    request.type !== 'loading' &&
    request.content === undefined &&
    [request.title ?? '', request.description ?? ''].every(isString) &&
    toast.dedupe !== false
  );
}

/** Whether a call says again what an open toast already says. */
export function repeats(call: ToastRecord, open: ToastRecord): boolean {
  return (
    call.request.title === open.request.title &&
    call.request.description === open.request.description &&
    call.toast.type === open.toast.type &&
    (call.request.id ?? open.id) === open.id &&
    call.toast.position === open.toast.position &&
    // Two "Deleted, Undo" toasts are two undos.
    (call.request.dedupe === true || ![call, open].some(hasCallbacks)) &&
    [call, open].every(canMerge)
  );
}
