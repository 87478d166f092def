import { useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { attempt } from '../../toast/core/report';
import { calls } from './calls';
import { followPromise } from './promise';
import { show } from './show';
import type { ExternalToast, Text, ToastId, ToastT, ToastToDismiss } from './types';

const ofType =
  (type: ToastT['type']) =>
  (title: Text, options?: ExternalToast): ToastId =>
    show(options, { type, title });

function custom(draw: (id: ToastId) => ReactElement, options?: ExternalToast): ToastId {
  const id = calls.idFrom(options?.id);
  attempt(() => show(options, { id, type: undefined, title: undefined, jsx: draw(id) }));
  return id;
}

function dismiss(id?: ToastId): ToastId {
  calls.dismiss(id);
  // sonner's type promises an id, though it too gives back `undefined` when it was given none.
  return id!;
}

/**
 * Shows a plain toast and returns its id.
 *
 * @example
 * toast('Deleted', { action: { label: 'Undo', onClick: restore } });
 */
export const toast = Object.assign(ofType(undefined), {
  /**
   * Shows a plain toast, as `toast()` does, and returns its id.
   *
   * @example
   * toast.message('Event created', { description: 'Monday at 9:00' });
   */
  message: ofType(undefined),
  /**
   * Shows a success toast and returns its id.
   *
   * @example
   * toast.success('Saved');
   */
  success: ofType('success'),
  /**
   * Shows an info toast and returns its id.
   *
   * @example
   * toast.info('A new version is ready');
   */
  info: ofType('info'),
  /**
   * Shows a warning toast and returns its id.
   *
   * @example
   * toast.warning('Storage is almost full');
   */
  warning: ofType('warning'),
  /**
   * Shows an error toast and returns its id.
   *
   * @example
   * toast.error('Could not save');
   */
  error: ofType('error'),
  /**
   * Shows a spinner that stays until it is patched or dismissed, and returns its id.
   *
   * @example
   * const id = toast.loading('Uploading');
   * await upload();
   * toast.success('Uploaded', { id });
   */
  loading: ofType('loading'),
  /**
   * Shows your own element, with no card around it, and returns its id.
   *
   * @example
   * toast.custom((id) => <Invite onClose={() => toast.dismiss(id)} />);
   */
  custom,
  /**
   * Shows a loading toast that turns into the promise's outcome.
   *
   * @example
   * toast.promise(save(), { loading: 'Saving', success: 'Saved', error: 'Could not save' });
   */
  promise: followPromise,
  /**
   * Closes one toast or, without an id, all of them.
   *
   * @example
   * const id = toast.loading('Connecting');
   * toast.dismiss(id);
   */
  dismiss,
  /**
   * The open toasts, oldest first.
   *
   * @example
   * const openCount = toast.getToasts().length;
   */
  getToasts: (): (ToastT | ToastToDismiss)[] => [...calls.getOpen()],
  /**
   * The last 100 toasts, open or closed, oldest first.
   *
   * @example
   * const ids = toast.getHistory().map(({ id }) => id);
   */
  getHistory: (): (ToastT | ToastToDismiss)[] => calls.getHistory(),
});

/** A server may hold another request's toasts, so it and hydration read none. */
const NONE: ToastT[] = [];

/**
 * Returns the open toasts of every Toaster, newest first.
 *
 * @example
 * const { toasts } = useSonner();
 */
export function useSonner(): { toasts: ToastT[] } {
  const open = useSyncExternalStore(calls.subscribe, calls.getOpen, () => NONE);
  return useMemo(() => ({ toasts: [...open].reverse() }), [open]);
}
