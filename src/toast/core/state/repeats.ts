import { isString } from '../input/checks';
import { hasPressable } from '../input/options';
import type { ToastRecord } from './record';

const hasCallbacks = ({ request }: ToastRecord) => hasPressable(request) || request.onClose;

function canMerge({ request, toast }: ToastRecord): boolean {
  return (
    request.type !== 'loading' &&
    request.content === undefined &&
    [request.title ?? '', request.description ?? ''].every(isString) &&
    toast.dedupe !== false
  );
}

/** Two "Deleted, Undo" toasts are two undos, and two signals end two toasts. */
function isInterchangeable(call: ToastRecord, open: ToastRecord): boolean {
  return ![call, open].some(hasCallbacks) && call.toast.signal === open.toast.signal;
}

/** Whether a call says again what an open toast already says. */
export function repeats(call: ToastRecord, open: ToastRecord): boolean {
  return (
    call.request.title === open.request.title &&
    call.request.description === open.request.description &&
    call.toast.type === open.toast.type &&
    (call.request.id ?? open.id) === open.id &&
    call.toast.position === open.toast.position &&
    (call.request.dedupe === true || isInterchangeable(call, open)) &&
    [call, open].every(canMerge)
  );
}
