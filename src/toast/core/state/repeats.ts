import { isString } from '../input/checks';
import { positionOf, type Entry } from './record';
import { withDefaults } from '../input/options';
import type { Settings } from '../input/settings';
import type { ToastRequest } from '../types';

function hasCallbacks({ action, cancel, onPress, onClose }: ToastRequest): boolean {
  return Boolean(action || cancel || onPress || onClose);
}

function canMerge(request: ToastRequest, settings: Settings): boolean {
  return (
    request.type !== 'loading' &&
    request.content === undefined &&
    [request.title ?? '', request.description ?? ''].every(isString) &&
    withDefaults(request, settings.defaults).dedupe !== false
  );
}

/** Whether a call says again what an open toast already says. */
export function repeats(call: ToastRequest, open: Entry, settings: Settings): boolean {
  return (
    call.title === open.request.title &&
    call.description === open.request.description &&
    (call.type ?? 'default') === open.toast.type &&
    (call.id ?? open.id) === open.id &&
    positionOf(call, settings) === open.toast.position &&
    // Two "Deleted, Undo" toasts are two undos.
    (call.dedupe === true || ![call, open.request].some(hasCallbacks)) &&
    [call, open.request].every((request) => canMerge(request, settings))
  );
}
