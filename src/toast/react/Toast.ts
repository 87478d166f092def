import { useEffect, useRef } from 'react';
import type { CloseReason, ToastId, ToastPatch, ToastState } from '../core/types';
import { useToast } from './useStore';

export interface ToastProps<Style = unknown> extends ToastPatch<Style> {
  /** The toast is shown when this turns true, and closed when it turns false. */
  open: boolean;
}

/** A toast that follows its props. */
export function Toast({ open, ...options }: ToastProps): null {
  const toast = useToast();
  const isMounted = useRef(false);
  const shown = useRef<{ id: ToastId; options: ToastPatch }>(undefined);

  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      if (shown.current) toast.dismiss(shown.current.id);
      shown.current = undefined;
    };
  }, [toast]);

  useEffect(() => {
    const before = shown.current;
    if (!open) {
      shown.current = undefined;
      if (before) toast.dismiss(before.id);
      return;
    }

    function onClose(reason: CloseReason, closed: ToastState): void {
      const report = () => options.onClose?.(reason, closed);
      if (isMounted.current) report();
      // StrictMode mounts again at once, and its rehearsal must not make the app set `open` false.
      else void Promise.resolve().then(() => isMounted.current || report());
    }

    const current = { ...options, dedupe: false, onClose: options.onClose && onClose };
    const { title, ...details } = current;
    shown.current = { id: before?.id ?? toast(title, details), options };
    if (before) {
      const removed = Object.keys(before.options).map((name) => [name, undefined]);
      toast.update(before.id, { ...Object.fromEntries(removed), ...current });
    }
  });

  return null;
}
