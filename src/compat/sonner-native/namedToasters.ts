// A Toaster with an `id` belongs to a screen or a sheet, and its toasts go with it.
import { useEffect } from 'react';
import { warnOnce } from '../../toast/core/report';
import { calls, type Call } from './calls';

const mounted = new Set<{ id: string }>();

const isMounted = (id: string) => [...mounted].some((toaster) => toaster.id === id);

/** Closes the toasts of this id, with no callback, once its last Toaster has unmounted. */
export function useToasterId(id: string | undefined): void {
  useEffect(() => {
    if (!id) return;
    const toaster = { id };
    mounted.add(toaster);
    return () => {
      mounted.delete(toaster);
      // StrictMode, or a new `key`, mounts one again at once.
      setTimeout(() => {
        if (isMounted(id)) return;
        for (const call of calls.getOpen()) if (call.toasterId === id) calls.close(call.id);
      }, 0);
    };
  }, [id]);
}

/** A sheet that opens with the toast has this long to mount its Toaster. */
const MOUNT_MS = 1000;

/** Check `NODE_ENV` around the call. */
export function warnIfNoToaster({ id, toasterId }: Call): void {
  if (!toasterId || isMounted(toasterId)) return;
  setTimeout(() => {
    if (isMounted(toasterId) || !calls.findOpen(id)) return;
    warnOnce(
      `A toast is waiting for <Toaster id="${toasterId}" />. Mount it, or check "toasterId".`,
    );
  }, MOUNT_MS);
}
