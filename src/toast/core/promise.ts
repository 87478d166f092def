import type { ReactNode } from 'react';
import { isFunction, isObject } from './input/checks';
import { readOptions } from './input/options';
import { isContent, isErrorLike } from './input/text';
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
  /** Shown when it resolves. Only a function gets a response that is not `ok`. @default none: the toast closes */
  success?: PromiseMessage<Style> | ((value: Value) => NowOrLater<Style>);
  /** Shown when it rejects, or gives a response that is not `ok`. @default none: the toast closes */
  error?: PromiseMessage<Style> | ((error: Error) => NowOrLater<Style>);
}

interface Toasts {
  fire(request: object): ToastRecord;
  patch(id: ToastId, options: object): void;
  close(record: ToastRecord): void;
}

/** `value` is what the promise gave. Handed back with a `message`, it is only text. */
function toRequest(message: unknown, value?: unknown): ToastPatch {
  if (!isObject(message)) return { title: message as ReactNode };
  if ('message' in message && message !== value && !isErrorLike(message)) {
    const { message: title, ...options } = message;
    if (process.env.NODE_ENV !== 'production' && title != null && options.title != null) {
      warnOnce('The option "title" is ignored beside "message". Write "title" and "description".');
    }
    return { ...options, title: (title ?? options.title) as ReactNode };
  }
  const hasOptions = !isContent(message) && ('title' in message || 'description' in message);
  return hasOptions ? message : { title: message as { message: string } };
}

/** `fetch` resolves whatever the server answers. Its response is known by shape, as polyfills vary. */
function failureOf(response: unknown): Error | undefined {
  if (!isObject(response) || response.ok !== false || typeof response.status !== 'number') return;
  const { status } = response;
  return Object.assign(new Error(`HTTP ${status}`), { status, cause: response });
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

  // The call's duration is for the outcome.
  const showLoading = (request?: object) =>
    toasts.fire({ ...options, duration: undefined, ...request, type: 'loading' });

  let loading: ToastRecord | undefined;
  withMessage('loading', undefined, (message) => {
    if (!loading) loading = showLoading(toRequest(message));
    // Late words must not cover what the toast has since become.
    else if (!loading.toast.isExiting && loading.restarts === restarts) {
      toasts.patch(loading.id, { ...toRequest(message), type: 'loading' });
    }
  });
  loading ??= attempt(showLoading);
  const restarts = loading?.restarts;

  function finish(type: 'success' | 'error', value: unknown, failure?: Error): void {
    const isQuiet = () => type === 'success' && wasDismissed(loading!);

    function show(message: unknown): void {
      if (isQuiet()) return;
      if (message == null || message === false) return toasts.close(loading!);
      const request = toRequest(message, value);
      if (process.env.NODE_ENV !== 'production') warnAboutOutcome(request, loading!.id);
      // A wrong type must not make an error look like a plain toast.
      toasts.fire({
        ...options,
        ...request,
        type,
        ...readOptions({ type: request.type }),
        id: loading!.id,
      });
    }

    // If the message cannot be made, the outcome is still shown, in plain words.
    const otherwise = () =>
      failure ? finish('error', failure) : show({ title: type === 'error' ? value : '' });
    if (loading && !isQuiet()) withMessage(type, value, show, otherwise);
  }

  function onResolved(value: unknown): void {
    const failure = attempt(() => failureOf(value));
    if (failure && !isFunction(messages?.success)) finish('error', failure);
    else finish('success', value, failure);
  }

  const promise = start(source);
  // A foreign `then` may throw, which this turns into a rejection.
  Promise.resolve(promise).then(onResolved, (error) => finish('error', error));
  return promise;
}
