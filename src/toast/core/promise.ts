// `toast.promise` shows a loading toast, and replaces it with the success or the error message.
//
// The app may reuse the toast's id while the promise is pending, as when a second save starts. So
// each promise registers a token for its id in `owners`, any later call with that id replaces or
// removes the token, and an outcome is shown only if its token is still there.
import type { ReactNode } from 'react';
import { failureOf } from './failedResponse';
import { isFunction, isObject } from './input/checks';
import { readOptions } from './input/options';
import { kindOf } from './input/text';
import { warnAboutOutcome, warnAboutPromise } from './input/warnings';
import { attempt, logError, warnOnce } from './report';
import type { ToastRecord } from './state/record';
import type { ToastId, ToastPatch, ToastText, ToastType } from './types';

/** A title, or options with the title as `title` or `message`. */
export type PromiseMessage<Style = unknown> =
  ToastText | (ToastPatch<Style> & { message?: ReactNode });

type NowOrLater<Style> = PromiseMessage<Style> | Promise<PromiseMessage<Style>>;

export interface PromiseMessages<Value, Style = unknown> {
  /** Shown while the promise is pending. */
  loading: PromiseMessage<Style> | (() => NowOrLater<Style>);
  /** Shown when it resolves. Only a function with a parameter gets a response that is not `ok`. @default none: the toast closes */
  success?: PromiseMessage<Style> | ((value: Value) => NowOrLater<Style>);
  /** Shown when it rejects, or gives a response that is not `ok`. @default none: the toast closes */
  error?: PromiseMessage<Style> | ((error: Error) => NowOrLater<Style>);
}

interface Toasts {
  fire(request: object, owner?: object): ToastRecord;
  patch(id: ToastId, options: object): void;
  dismiss(id: ToastId): void;
  /** The pending promise that owns each id. Any later call with that id removes its entry. */
  owners: Map<ToastId, object>;
}

/**
 * Turns a message into options. `value` is what the promise gave. If the app returns that very
 * object and it has a `message`, it is data, so its other fields are not read as options.
 */
function toRequest(given: unknown, value?: unknown): ToastPatch {
  const kind = kindOf(given);
  const namesText = () => ['title', 'description', 'message'].some((key) => key in Object(given));
  const isOptions = kind === 'options' ? namesText() : kind === 'message' && given !== value;
  if (!isOptions) return { title: given as ReactNode };
  const { message, ...options } = given as ToastPatch & { message?: ReactNode };
  if (process.env.NODE_ENV !== 'production' && message != null && options.title != null) {
    warnOnce('The option "title" is ignored beside "message". Write "title" and "description".');
  }
  return { ...options, title: message ?? options.title };
}

// An object with only `then` does not count. Query builders run their query again at each `then`,
// so `start` wraps them in a real promise, which calls it once.
const isPromise = (value: unknown): value is Promise<unknown> =>
  isObject(value) && isFunction(value.then) && isFunction(value.catch);

function start(source: unknown): Promise<unknown> {
  try {
    const started = isFunction(source) ? source() : source;
    return isPromise(started) ? started : Promise.resolve(started);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** Whether the user or the app closed the toast, as opposed to its running out of time or space. */
function wasDismissed({ toast }: ToastRecord): boolean {
  return ![undefined, 'timeout', 'overflow'].includes(toast.closeReason);
}

/** Takes one toast from loading to the outcome of a promise, and returns that promise. */
export function followPromise(
  toasts: Toasts,
  source: unknown,
  messages: Partial<Record<ToastType, unknown>> | undefined,
  options: object | undefined,
): Promise<unknown> {
  if (process.env.NODE_ENV !== 'production') attempt(() => warnAboutPromise(messages, options));

  /** Hands a message to `show`: at once, or when an async function has given it. */
  function withMessage(
    type: ToastType,
    value: unknown,
    show: (message: unknown) => void,
    fallback?: () => void,
  ): void {
    function fail(error: unknown): void {
      logError(error);
      attempt(() => fallback?.());
    }
    try {
      const given = messages?.[type];
      const message = isFunction(given) ? given(value) : given;
      if (isPromise(message)) message.then(show).catch(fail);
      else show(message);
    } catch (error) {
      fail(error);
    }
  }

  const token = {};
  // The call's `duration` applies to the outcome, so the loading toast stays until then.
  const showLoading = (request?: object) =>
    toasts.fire({ ...options, duration: undefined, ...request, type: 'loading' }, token);

  let loading: ToastRecord | undefined;
  const ownsId = () => loading !== undefined && toasts.owners.get(loading.id) === token;

  withMessage('loading', undefined, (message) => {
    if (!loading) loading = showLoading(toRequest(message));
    else if (ownsId() && loading.toast.type === 'loading') {
      toasts.patch(loading.id, { ...toRequest(message), type: 'loading' });
    }
  });
  loading ??= attempt(showLoading);

  /** Whether to show the outcome. If not, the promise also gives up its id. */
  function shouldShow(type: ToastType): boolean {
    if (!loading) return false;
    const { id, toast } = loading;
    // A success neither brings back a toast that was dismissed, nor covers an error.
    const isOverruled = wasDismissed(loading) || toast.type === 'error';
    if (ownsId() && type === 'success' && isOverruled) toasts.owners.delete(id);
    return ownsId();
  }

  function finish(type: 'success' | 'error', value: unknown, failure?: Error): void {
    function show(message: unknown): void {
      if (!shouldShow(type)) return;
      const { id } = loading!;
      if (message == null || message === false) {
        toasts.owners.delete(id);
        return toasts.dismiss(id);
      }
      const request = toRequest(message, value);
      if (process.env.NODE_ENV !== 'production') warnAboutOutcome(request, id, failure);
      // The message's own `type` wins only if it is valid, or an error would become a plain toast.
      toasts.fire({ ...options, ...request, type, ...readOptions({ type: request.type }), id });
    }

    // If the message function throws, the toast shows the error or the type's label instead.
    const fallback = () =>
      failure ? finish('error', failure) : show({ title: type === 'error' ? value : '' });
    if (shouldShow(type)) withMessage(type, value, show, fallback);
  }

  function onResolved(value: unknown): void {
    const failure = attempt(() => failureOf(value));
    // A failed response goes to `success` only if that takes a parameter, and so can check `ok`.
    const success = attempt(() => messages?.success);
    if (failure && !(isFunction(success) && success.length > 0)) finish('error', failure);
    else finish('success', value, failure);
  }

  const promise = start(source);
  // The `then` of another promise library may throw. `Promise.resolve` turns that into a rejection.
  Promise.resolve(promise).then(onResolved, (error) => finish('error', error));
  return promise;
}
