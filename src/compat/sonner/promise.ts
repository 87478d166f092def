import { isValidElement, type ReactNode } from 'react';
import { failureOf } from '../../toast/core/failedResponse';
import { kindOf } from '../../toast/core/input/text';
import { attempt, logError } from '../../toast/core/report';
import { calls } from './calls';
import { show } from './show';
import type { PromiseData, PromiseResult, PromiseSource, ToastT } from './types';

const resultOf = (given: unknown, value: unknown): unknown =>
  typeof given === 'function' ? given(value) : given;

/** A message is a title, or options with the title as `message`. */
function toPatch(result: unknown): Partial<ToastT> {
  if (['content', 'error'].includes(kindOf(result))) return { title: result as ReactNode };
  const { message, ...options } = result as { message?: ReactNode };
  return { ...options, title: message };
}

/** Shows a loading toast that turns into the promise's outcome. */
export function followPromise<Value>(
  source: PromiseSource<Value>,
  data?: PromiseData<Value>,
): PromiseResult<Value> {
  const { loading, success, error, description, finally: onSettled, ...options } = data ?? {};
  const id = calls.idFrom(options.id);
  const owner = {};
  const hasLoading = loading !== undefined;
  if (hasLoading) {
    const text = typeof description === 'function' ? undefined : description;
    show(
      options,
      { id, type: 'loading', title: loading, description: text, promise: source },
      owner,
    );
  }

  function finish(type: 'success' | 'error', outcome: Partial<ToastT> | undefined): void {
    if (hasLoading && !calls.mayFinish(id, owner, type)) return;
    // The options are given again only to a new toast, so that they undo no patch of the app's.
    if (outcome)
      show(calls.findOpen(id) && hasLoading ? {} : options, { type, ...outcome, id }, owner);
    else if (hasLoading) calls.dismiss(id);
  }

  async function finishWith(type: 'success' | 'error', message: unknown, value: unknown) {
    const patch = toPatch(await resultOf(message, value));
    finish(type, { description: (await resultOf(description, value)) as ReactNode, ...patch });
  }

  /** If the app's function for the message fails, the error is still shown, in plain words. */
  const fail = (reason: unknown) =>
    finishWith('error', error, reason).catch((thrown: unknown) => {
      logError(thrown);
      finish('error', { title: reason as ReactNode });
    });

  async function follow(): Promise<Value> {
    try {
      const value = await (typeof source === 'function' ? source() : source);
      const failure = failureOf(value);
      if (isValidElement(value)) finish('success', { type: 'default', title: value });
      // These are sonner's words, which an app's `error` function may read.
      else if (failure) await fail(`HTTP error! status: ${failure.status}`);
      else if (value instanceof Error) await fail(value);
      else if (success !== undefined) await finishWith('success', success, value);
      else finish('success', undefined);
      return value;
    } catch (reason) {
      if (error !== undefined) await fail(reason);
      else finish('error', undefined);
      throw reason;
    } finally {
      attempt(() => onSettled?.());
    }
  }

  const outcome = follow();
  // A rejection is unhandled only for an app that has asked for it with `unwrap`.
  outcome.catch(() => {});
  const unwrap = () => outcome.then();
  return hasLoading ? Object.assign(id, { unwrap }) : { unwrap };
}
