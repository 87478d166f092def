import { isFunction, isObject } from './input/checks';
import { isContent } from './input/text';
import { attempt } from './report';
import type { ToastRecord } from './state/record';
import type { ToastPatch, ToastText, ToastType } from './types';

/** A title, or a title with options. */
export type PromiseMessage<Style = unknown> = ToastText | ToastPatch<Style>;

export interface PromiseMessages<Value, Style = unknown> {
  /** Shown while the promise is pending. */
  loading: PromiseMessage<Style> | (() => PromiseMessage<Style>);
  /** Shown when it resolves. @default none: the toast closes */
  success?: PromiseMessage<Style> | ((value: Value) => PromiseMessage<Style>);
  /** Shown when it rejects. @default none: the toast closes */
  error?: PromiseMessage<Style> | ((error: Error) => PromiseMessage<Style>);
}

interface Toasts {
  fire(request: object): ToastRecord;
  close(record: ToastRecord): void;
}

function toRequest(message: unknown): object {
  const hasOptions =
    isObject(message) && !isContent(message) && ('title' in message || 'description' in message);
  return hasOptions ? message : { title: message };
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
  function messageFor(type: ToastType, value?: unknown): unknown {
    const message = messages?.[type];
    return isFunction(message) ? message(value) : message;
  }

  const loadingMessage = attempt(() => toRequest(messageFor('loading')));
  // The call's duration is for the outcome.
  const loading = attempt(() =>
    toasts.fire({ ...options, duration: undefined, ...loadingMessage, type: 'loading' }),
  );

  const finish = (type: 'success' | 'error') => (value: unknown) => {
    if (!loading || (type === 'success' && wasDismissed(loading))) return;
    // If the message cannot be made, the outcome is still shown, in plain words.
    const plain = { title: type === 'error' ? value : '' };
    const [message] = attempt(() => [messageFor(type, value)]) ?? [plain];
    attempt(() => {
      if (message == null || message === false) toasts.close(loading);
      else toasts.fire({ ...options, type, ...toRequest(message), id: loading.id });
    });
  };

  const promise = start(source);
  // A foreign `then` may throw, which this turns into a rejection.
  Promise.resolve(promise).then(finish('success'), finish('error'));
  return promise;
}
