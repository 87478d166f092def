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

/** `value` is what the promise gave. If the app returns that very object, its fields are no options. */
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

// A bare thenable is not one: it may run again on each `then`, as query builders do.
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

/** Whether the user or the app closed the toast, as opposed to its running out of time or room. */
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
    otherwise?: () => void,
  ): void {
    function fail(error: unknown): void {
      logError(error);
      attempt(() => otherwise?.());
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

  const claim = {};
  // The call's duration is for the outcome.
  const showLoading = (request?: object) =>
    toasts.fire({ ...options, duration: undefined, ...request, type: 'loading' }, claim);

  let loading: ToastRecord | undefined;
  const ownsId = () => loading !== undefined && toasts.owners.get(loading.id) === claim;

  withMessage('loading', undefined, (message) => {
    if (!loading) loading = showLoading(toRequest(message));
    else if (ownsId() && loading.toast.type === 'loading') {
      toasts.patch(loading.id, { ...toRequest(message), type: 'loading' });
    }
  });
  loading ??= attempt(showLoading);

  /** Whether the outcome is to be shown. If not, the promise is done with its id. */
  function isWanted(type: ToastType): boolean {
    if (!loading) return false;
    const { id, toast } = loading;
    // A success neither brings back a toast that was dismissed, nor covers an error.
    const isOverruled = wasDismissed(loading) || toast.type === 'error';
    if (ownsId() && type === 'success' && isOverruled) toasts.owners.delete(id);
    return ownsId();
  }

  function finish(type: 'success' | 'error', value: unknown, failure?: Error): void {
    function show(message: unknown): void {
      if (!isWanted(type)) return;
      const { id } = loading!;
      if (message == null || message === false) {
        toasts.owners.delete(id);
        return toasts.dismiss(id);
      }
      const request = toRequest(message, value);
      if (process.env.NODE_ENV !== 'production') warnAboutOutcome(request, id, failure);
      // A wrong type must not make an error look like a plain toast.
      toasts.fire({ ...options, ...request, type, ...readOptions({ type: request.type }), id });
    }

    // If the message cannot be made, the outcome is still shown, in plain words.
    const otherwise = () =>
      failure ? finish('error', failure) : show({ title: type === 'error' ? value : '' });
    if (isWanted(type)) withMessage(type, value, show, otherwise);
  }

  function onResolved(value: unknown): void {
    const failure = attempt(() => failureOf(value));
    // A function that declares no parameter cannot have seen that the response failed.
    const success = attempt(() => messages?.success);
    if (failure && !(isFunction(success) && success.length > 0)) finish('error', failure);
    else finish('success', value, failure);
  }

  const promise = start(source);
  // A foreign `then` may throw, which this turns into a rejection.
  Promise.resolve(promise).then(onResolved, (error) => finish('error', error));
  return promise;
}
