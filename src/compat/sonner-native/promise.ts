import { failureOf } from '../../toast/core/failedResponse';
import { isFunction } from '../../toast/core/input/checks';
import { logError } from '../../toast/core/report';
import { calls, type Call } from './calls';
import { show } from './show';
import type { PromiseOptions } from './types';

/** Shows a loading toast that turns into the promise's outcome, unless it has closed by then. */
export function followPromise(call: Call, options: PromiseOptions): void {
  const { id, duration } = call;
  const owner = {};
  show(call, owner);

  const mayFinish = (variant: 'success' | 'error') =>
    calls.findOpen(id) !== undefined && calls.mayFinish(id, owner, variant);

  function finish(variant: 'success' | 'error', message: unknown, value: unknown): void {
    if (!mayFinish(variant)) return;
    let title = value;
    try {
      title = isFunction(message) ? message(value) : message;
    } catch (thrown) {
      logError(thrown);
      // As in sonner-native, a `success` that throws is a failure. If `error` throws, the reason
      // itself is the title.
      if (variant === 'success') return fail(thrown);
    }
    // The app's function may have closed the toast.
    if (!mayFinish(variant)) return;
    const outcome = { variant, title: title as string, styles: options.styles?.[variant] };
    show({ ...outcome, id, duration, promiseOptions: undefined }, owner);
  }

  const fail = (reason: unknown): void => finish('error', options.error, reason);
  Promise.resolve(options.promise)
    .then((value) => {
      const failure = failureOf(value);
      if (failure) fail(failure);
      else finish('success', options.success, value);
    })
    .catch(fail);
}
