import type { ReactElement } from 'react';
import { isObject } from '../../toast/core/input/checks';
import { attempt } from '../../toast/core/report';
import { calls } from './calls';
import { warnIfNoToaster } from './namedToasters';
import { followPromise } from './promise';
import { show } from './show';
import type { ExternalToast, PromiseOptions, ToastContent, ToastId, ToastVariant } from './types';
import { warnAboutOptions, warnAboutStages } from './warnings';

/** `content` is what the function and its first argument have settled. */
function fire(content: ToastContent, options: ExternalToast | undefined): ToastId {
  const id = calls.idFrom(options?.id);
  attempt(() => {
    if (process.env.NODE_ENV !== 'production') warnAboutOptions(options);
    const call = { ...(isObject(options) && options), ...content, id };
    if (call.promiseOptions) followPromise(call, call.promiseOptions);
    else show(call);
    if (process.env.NODE_ENV !== 'production') warnIfNoToaster(call);
  });
  return id;
}

const ofVariant =
  (variant: ToastVariant) =>
  (message: string, data?: ExternalToast): ToastId =>
    fire({ variant, title: message }, data);

function promise<Value>(
  promise: Promise<Value>,
  options: Omit<PromiseOptions<Value>, 'promise'> & ExternalToast,
): ToastId {
  const { loading, success, error, styles, ...others } = { ...options };
  if (process.env.NODE_ENV !== 'production') warnAboutStages(styles);
  const promiseOptions = { promise, loading, success, error, styles } as PromiseOptions;
  return fire(
    { variant: 'info', title: loading },
    { ...others, styles: styles?.loading, promiseOptions },
  );
}

function dismiss(id?: ToastId): ToastId | undefined {
  calls.dismiss(id);
  return id ?? undefined;
}

function wiggle(id: ToastId): void {
  const call = calls.findOpen(id);
  if (call) calls.show({ ...call, wiggles: (call.wiggles ?? 0) + 1 });
}

/**
 * Shows an info toast and returns its id.
 *
 * @example
 * toast('Deleted', { action: { label: 'Undo', onClick: restore } });
 */
export const toast = Object.assign(ofVariant('info'), {
  /** Shows a success toast and returns its id. */
  success: ofVariant('success'),
  /** Shows an info toast and returns its id. */
  info: ofVariant('info'),
  /** Shows a warning toast and returns its id. */
  warning: ofVariant('warning'),
  /** Shows an error toast and returns its id. */
  error: ofVariant('error'),
  /** Shows a spinner, which times out like any other toast, and returns its id. */
  loading: ofVariant('loading'),
  /** Shows your own element, with no card around it, and returns its id. */
  custom: (jsx: ReactElement, data?: ExternalToast): ToastId =>
    fire({ variant: 'info', title: '', jsx }, data),
  /** Shows a spinner that stays until it turns into the promise's outcome, and returns its id. */
  promise,
  /** Closes one toast or, without an id, all of them. Each runs its `onAutoClose`. */
  dismiss,
  /** Draws the eye to an open toast, and restarts its time. */
  wiggle,
});
