import { useEffect, useRef, useSyncExternalStore } from 'react';
import { isFunction, isObject } from '../core/input/checks';
import { isOpen } from '../core/state/record';
import { findOpen, isRevisionOf, revisionOf, type Revision } from '../core/state/state';
import type { CloseReason, ToastPatch, ToastState } from '../core/types';
import { useClientLayoutEffect } from './useClientLayoutEffect';
import { useStore } from './useStore';
import { useToast } from './useToast';

export interface ToastProps<Style = unknown> extends ToastPatch<Style> {
  /** The toast is shown when this turns true, and closed when it turns false. */
  open: boolean;
}

/**
 * A parent that reads the toasts renders again after each update, and its inline objects and
 * functions are then new, which would be another update. Only this many such echoes in a row are
 * passed on, which is enough for a title that shows the number of toasts to catch up.
 */
const MAX_ECHOES = 2;

interface Shown {
  /** Missing if the toast closed as it was fired. */
  owned?: Revision;
  options: ToastPatch;
  /** What the store held at the last render. */
  request?: object;
  echoes: number;
}

/** The toast's id, unless it has closed or a later call has taken that id. */
function openIdOf(shown: Shown | undefined) {
  const { owned } = shown ?? {};
  return owned && isRevisionOf(owned, owned.record) && isOpen(owned.record)
    ? owned.record.id
    : undefined;
}

/** A toast that follows its props. */
export function Toast({ open, ...options }: ToastProps): null {
  const toast = useToast();
  const store = useStore();
  const isMounted = useRef(false);
  const shown = useRef<Shown>(undefined);
  // This renders it along with any such parent, and tells that render from one with another cause.
  const readRequest = () => shown.current?.owned?.record.request;
  const request = useSyncExternalStore(store.subscribe, readRequest, readRequest);

  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      // A toast that has closed by itself stays closed when an `<Activity>` runs the effects again.
      const id = openIdOf(shown.current);
      if (id === undefined) return;
      shown.current = undefined;
      toast.dismiss(id);
    };
  }, [toast]);

  function onClose(reason: CloseReason, closed: ToastState): void {
    const report = () => options.onClose?.(reason, closed);
    if (isMounted.current) report();
    // StrictMode mounts again at once, and its trial unmount must not make the app close the toast.
    else void Promise.resolve().then(() => isMounted.current || report());
  }

  const current = { ...options, dedupe: false, onClose: options.onClose && onClose };

  useEffect(() => {
    const id = openIdOf(shown.current);
    if (!open) {
      shown.current = undefined;
      if (id !== undefined) toast.dismiss(id);
    } else if (!shown.current) {
      const { title, ...details } = current;
      const record = findOpen(store.state, toast(title, details));
      shown.current = { owned: record && revisionOf(record), options, echoes: 0 };
    }
  });

  // In a layout effect, so that React renders the echo at once and apart from the app's next update.
  useClientLayoutEffect(() => {
    const before = shown.current;
    const id = openIdOf(before);
    if (!open || !before || id === undefined) return;
    before.echoes = request === before.request ? 0 : before.echoes + 1;
    before.request = request;
    const names = Object.keys({ ...before.options, ...options }) as (keyof ToastPatch)[];
    const changed = names.filter((name) => !Object.is(before.options[name], options[name]));
    const isInline = (name: keyof ToastPatch) =>
      isObject(options[name]) || isFunction(options[name]);
    if (changed.every((name) => before.echoes > MAX_ECHOES && isInline(name))) return;
    before.options = options;
    toast.update(id, Object.fromEntries(changed.map((name) => [name, current[name]])));
  });

  return null;
}
