// What sonner and sonner-native agree on: ids count up from 1, a call with the id of an open toast
// patches it, repeats do not merge, and `toasterId` picks a Toaster.
//
// The core says which toasts are open. This keeps each toast as the app wrote it, since a patch, a
// callback and the history all need the original's own option names.
import type { ToastApi } from '../../toast/core/createToast';
import { createEmitter } from '../../toast/core/emitter';
import { dataOf } from '../../toast/core/inspect';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';
import type {
  CloseReason,
  ToastId,
  ToastPatch,
  ToastPosition,
  ToastState,
} from '../../toast/core/types';

/** Closed toasts beyond this many are forgotten. Open ones never are. */
const HISTORY_SIZE = 100;

/** A toast in the original's words. */
export interface Call {
  id: ToastId;
  toasterId?: string;
}

export interface Adapter<OwnCall extends Call, Style> {
  /** The renderer's shared `toast`, which serves the Toaster that has no id. */
  toast: ToastApi<Style>;
  createToast(): ToastApi<Style>;
  translate(call: OwnCall): ToastPatch<Style>;
  /** Whether this patch closes its toast, with no callback, and opens it again as the newest. */
  reopens?(before: OwnCall, after: OwnCall, toast: ToastApi<Style>): boolean;
  /** Runs the call's own callback for this reason, if it has one. */
  onClose(call: OwnCall, reason: CloseReason): void;
}

export interface Calls<OwnCall extends Call, Style> {
  /** The `toast` of the Toaster with this id. */
  toastFor(toasterId: string | undefined): ToastApi<Style>;
  /** The id that was given or, if it is missing or empty, the next one. */
  idFrom(given: unknown): ToastId;
  /** Shows a toast, or patches the open one with its id. A promise passes an `owner` to claim the id. */
  show(call: OwnCall, owner?: object): ToastId;
  /** Whether a promise may show its outcome: no later call has its id, and a success covers no error. */
  mayFinish(id: ToastId, owner: object, type: 'success' | 'error'): boolean;
  /** Closes one toast, or those of every Toaster, with the reason `dismiss`. */
  dismiss(id?: ToastId | null): void;
  /** Closes a toast with the reason of one of the drop-in's own buttons or, with none, runs no callback. */
  close(id: ToastId, reason?: CloseReason): void;
  findOpen(id: ToastId): OwnCall | undefined;
  /** The call that a row draws. It is missing for a toast that was fired through the main API. */
  callOf(toast: Pick<ToastState, 'data'>): OwnCall | undefined;
  /** Oldest first. It is the same list until it changes. */
  getOpen(): OwnCall[];
  /** Oldest first, closed ones too. */
  getHistory(): OwnCall[];
  subscribe(listener: () => void): () => void;
}

/** 'top-center' is our 'top'. What is no position is passed on, so that the core warns about it. */
export const toPosition = (position: string | undefined): ToastPosition | undefined =>
  (position && String(position).replace(/-center$/, '')) as ToastPosition | undefined;

/** sonner's `toast.promise` returns its id as a `Number` or `String` object, to carry `unwrap`. */
const unboxed = (id: unknown): unknown =>
  id instanceof Number || id instanceof String ? id.valueOf() : id;

export function createCalls<OwnCall extends Call, Style>(
  adapter: Adapter<OwnCall, Style>,
): Calls<OwnCall, Style> {
  const history = new Map<ToastId, { call: OwnCall; owner?: object }>();
  const known = new WeakSet<OwnCall>();
  const toastsByToaster = new Map<string, ToastApi<Style>>();
  const changes = createEmitter();
  let lastId = 0;
  let open: OwnCall[] = [];

  function toastFor(toasterId: string | undefined): ToastApi<Style> {
    const key = toasterId || '';
    if (!toastsByToaster.has(key)) {
      const toast = key ? adapter.createToast() : adapter.toast;
      toastsByToaster.set(key, toast);
      toast.subscribe(() => changes.emit());
    }
    return toastsByToaster.get(key)!;
  }

  /** A call of the main API may have taken the id, and the toast is then no longer this call's. */
  const isOpen = (call: OwnCall) => dataOf(toastFor(call.toasterId), call.id) === call;
  const getHistory = () => [...history.values()].map(({ call }) => call);

  function findOpen(id: ToastId): OwnCall | undefined {
    const call = history.get(id)?.call;
    return call && isOpen(call) ? call : undefined;
  }

  function idFrom(given: unknown): ToastId {
    const id = unboxed(given);
    if (Number.isFinite(id) || (typeof id === 'string' && id !== '')) return id as ToastId;
    // An id that the app has chosen itself is skipped, or the new toast would patch that one.
    do lastId += 1;
    while (history.has(lastId));
    return lastId;
  }

  function closeWith(call: OwnCall, onClose: (() => void) | undefined): void {
    toastFor(call.toasterId).update(call.id, { onClose });
    toastFor(call.toasterId).dismiss(call.id);
  }

  function show(patch: OwnCall, owner?: object): ToastId {
    const { id } = patch;
    const before = findOpen(id);
    const call = { ...before, ...patch };
    const toast = toastFor(call.toasterId);
    if (
      before &&
      (toastFor(before.toasterId) !== toast || adapter.reopens?.(before, call, toast))
    ) {
      closeWith(before, undefined);
    }
    if (!before) history.delete(id);
    history.set(id, { call, owner: owner ?? history.get(id)?.owner });
    known.add(call);

    const { title, ...options } = adapter.translate(call);
    const onClose = (reason: CloseReason) => adapter.onClose(call, reason);
    toast(title, { ...options, id, onClose, dedupe: false, data: call });

    for (const [oldId, entry] of history) {
      if (history.size <= HISTORY_SIZE) break;
      if (!isOpen(entry.call)) history.delete(oldId);
    }
    changes.emit();
    return id;
  }

  return {
    toastFor,
    idFrom,
    show,
    mayFinish(id, owner, type) {
      const entry = history.get(id);
      if (!entry) return true;
      const shown = toastFor(entry.call.toasterId)
        .getAll()
        .find((toast) => toast.id === id);
      if (shown && !isOpen(entry.call)) return false;
      const isError = shown?.type === 'error';
      return entry.owner === owner && !(isError && type === 'success');
    },
    dismiss(given) {
      if (given == null) {
        for (const toasterId of new Set(['', ...toastsByToaster.keys()]))
          toastFor(toasterId).dismissAll();
        return;
      }
      const id = unboxed(given) as ToastId;
      toastFor(history.get(id)?.call.toasterId).dismiss(id);
    },
    close(id, reason) {
      const call = findOpen(id);
      if (call) closeWith(call, reason && (() => adapter.onClose(call, reason)));
    },
    findOpen,
    callOf: ({ data }) => (known.has(data as OwnCall) ? (data as OwnCall) : undefined),
    getOpen: () => (open = keepIfShallowEqual(open, getHistory().filter(isOpen))),
    getHistory,
    subscribe: changes.subscribe,
  };
}
