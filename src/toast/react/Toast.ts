// `<Toast open>`, the declarative form of `toast()`. It renders nothing. One effect shows and
// dismisses the toast as `open` changes, and another passes changed props to `toast.update`.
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
 * A parent that subscribes to the toasts renders again after each `toast.update`: a feedback
 * render. Its inline objects and functions are then new, which would cause another update, and so
 * on for ever. After this many feedback renders in a row, changes to such props are ignored. Two
 * are enough for a title that shows the number of toasts to catch up.
 */
const MAX_FEEDBACK_RENDERS = 2;

interface Shown {
  /** Identifies the toast that this component showed. Missing if it closed at once. */
  revision?: Revision;
  options: ToastPatch;
  /** What the store held at the last render. */
  request?: object;
  feedbackRenders: number;
}

/** The toast's id, unless it has closed or a later call has taken that id. */
function openIdOf(shown: Shown | undefined) {
  const { revision } = shown ?? {};
  return revision && isRevisionOf(revision, revision.record) && isOpen(revision.record)
    ? revision.record.id
    : undefined;
}

/** A toast that follows its props. */
export function Toast({ open, ...options }: ToastProps): null {
  const toast = useToast();
  const store = useStore();
  const isMounted = useRef(false);
  const shown = useRef<Shown>(undefined);
  // Subscribing makes this component render in the same pass as a subscribed parent. A changed
  // `request` then marks the render as a feedback render.
  const readRequest = () => shown.current?.revision?.record.request;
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
    // StrictMode unmounts and remounts at once. Reporting that close would make the app set `open`
    // to false, so the report waits a microtask and is dropped if the component is back.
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
      shown.current = { revision: record && revisionOf(record), options, feedbackRenders: 0 };
    }
  });

  // This is a layout effect so that the feedback render happens synchronously. Otherwise React
  // could batch it with the app's next update, which would then be counted as feedback.
  useClientLayoutEffect(() => {
    const before = shown.current;
    const id = openIdOf(before);
    if (!open || !before || id === undefined) return;
    before.feedbackRenders = request === before.request ? 0 : before.feedbackRenders + 1;
    before.request = request;
    const names = Object.keys({ ...before.options, ...options }) as (keyof ToastPatch)[];
    const changed = names.filter((name) => !Object.is(before.options[name], options[name]));
    const isInline = (name: keyof ToastPatch) =>
      isObject(options[name]) || isFunction(options[name]);
    if (changed.every((name) => before.feedbackRenders > MAX_FEEDBACK_RENDERS && isInline(name)))
      return;
    before.options = options;
    toast.update(id, Object.fromEntries(changed.map((name) => [name, current[name]])));
  });

  return null;
}
