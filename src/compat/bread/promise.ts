import { attempt } from '../../toast/core/report';
import { getTheme } from './theme';
import { toastStore } from './toastStore';
import type { ErrorMessageInput, MessageInput, PromiseMessages, PromiseResult } from './types';

function read(message: MessageInput): Exclude<MessageInput, string> {
  return typeof message === 'string' ? { title: message } : { ...message };
}

function toError(reason: unknown): Error {
  if (reason instanceof Error) return reason;
  try {
    // Many API clients reject with a plain object that has a message.
    const { message } = Object(reason) as { message?: unknown };
    return new Error(typeof message === 'string' ? message : String(reason));
  } catch {
    // The reason cannot be converted to a string, so the toast shows the type's label.
    return new Error();
  }
}

function messageFor(error: Error, message: ErrorMessageInput): MessageInput {
  return typeof message === 'function' ? (attempt(() => message(error)) ?? error.message) : message;
}

export async function followPromise<T>(
  promise: Promise<T>,
  messages: PromiseMessages,
): Promise<PromiseResult<T>> {
  const loading = read(messages.loading);
  const id = toastStore.show(
    loading.title,
    loading.description,
    'loading',
    loading.duration ?? Infinity,
  );

  function finish(type: 'success' | 'error', message: MessageInput): void {
    const { title, description, duration = getTheme().defaultDuration } = read(message);
    toastStore.updateToast(id, { type, title, description, duration });
  }

  try {
    const data = await promise;
    finish('success', messages.success);
    return { success: true, data };
  } catch (reason) {
    const error = toError(reason);
    finish('error', messageFor(error, messages.error));
    return { success: false, error };
  }
}
