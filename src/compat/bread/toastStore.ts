import { toast } from '../../entries/index';
import { isCustom, toContent, toPatch, type Call } from './options';
import { getState, findBreadToast, saveBreadToast, subscribe } from './state';
import { getTheme, isBreadType, setConfig } from './theme';
import type { Toast, ToastOptions, ToastType } from './types';

function fire(call: Call, id?: string): string {
  const patch = { ...toPatch(call), id };
  const fired = isCustom(call)
    ? toast.custom(toContent(call), patch)
    : toast[isBreadType(call.type) ? call.type : 'success'](call.title, patch);
  return String(fired);
}

function show(
  title: string,
  description?: string,
  type: ToastType = 'success',
  duration?: number,
  options?: ToastOptions,
): string {
  const call: Call = {
    title,
    description: description ?? options?.description,
    type,
    duration: duration ?? options?.duration ?? getTheme().defaultDuration,
    options,
  };
  const before = getState().visibleToasts;
  const id = fire(call, options?.id == null ? undefined : String(options.id));
  const old = before.find((open) => open.id === id);
  const now = Date.now();
  const times = old ? { createdAt: old.createdAt, deduplicatedAt: now } : { createdAt: now };
  // A repeat keeps the options that it does not name, as the toast that it merged into does.
  const inherited = options?.id == null &&
    old?.options && { options: { ...old.options, ...options } };
  saveBreadToast({ ...call, ...inherited, ...times, id, isExiting: false });
  return id;
}

function hide(id: string): void {
  // Without an id, ours would close every toast.
  if (id != null) toast.dismiss(String(id));
}

function updateToast(id: string, data: Partial<Omit<Toast, 'id' | 'createdAt'>>): void {
  const old = findBreadToast(id);
  if (!old) return;
  if (data.isExiting) return hide(id);
  const { type = old.type, duration = old.duration } = data;
  const next = { ...old, ...data, type, duration, id };

  if ((isCustom(old) || isCustom(next)) && (type !== old.type || next.options !== old.options)) {
    // A patch cannot change custom content, but a call with the same id can.
    fire(next, id);
  } else {
    // In bread, passing the same duration restarts the time. Ours restarts it only when the
    // duration changes, so it is first set to another value.
    if (data.duration === old.duration) toast.update(id, { duration: Infinity });
    toast.update(id, toPatch(next));
  }
  saveBreadToast(next);
}

/**
 * The lower-level calls that `toast` is built on, and the open toasts for code outside React.
 *
 * @example
 * const unsubscribe = toastStore.subscribe(({ visibleToasts }) => log(visibleToasts.length));
 */
export const toastStore = {
  /** Calls the listener with the state after each change, and returns a way to stop. */
  subscribe,
  /** Returns the open toasts that were fired through this entry. */
  getState,
  /** Returns the config in force, with its defaults filled in. */
  getTheme,
  /** Replaces the config, until a `BreadLoaf` mounts, unmounts or gets a new one. */
  setConfig,
  /** Shows a toast and returns its id. */
  show,
  /** Closes one toast. */
  hide,
  /** Changes some of an open toast. */
  updateToast,
  /** Closes every toast. */
  hideAll: (): void => toast.dismissAll(),
};
