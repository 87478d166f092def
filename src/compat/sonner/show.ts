import { attempt } from '../../toast/core/report';
import { calls } from './calls';
import type { ExternalToast, ToastId, ToastT } from './types';
import { warnAboutOptions } from './warnings';

/** Shows or patches a toast. `fixed` is what the function and its first argument have settled. */
export function show(
  options: ExternalToast | undefined,
  fixed: Partial<ToastT>,
  owner?: object,
): ToastId {
  const id = fixed.id ?? calls.idFrom(options?.id);
  attempt(() => {
    if (process.env.NODE_ENV !== 'production' && options) warnAboutOptions(options);
    const dismissible = options?.dismissible ?? calls.findOpen(id)?.dismissible ?? true;
    calls.show({ ...options, dismissible, ...fixed, id }, owner);
  });
  return id;
}
