import type { ReactNode } from 'react';
import { followPromise } from './promise';
import { toastStore } from './toastStore';
import type { CustomContentRenderFn, CustomToastOptions, ToastOptions, ToastType } from './types';

const ofType =
  (type: ToastType) =>
  (title: string, descriptionOrOptions?: string | ToastOptions, duration?: number): string =>
    typeof descriptionOrOptions === 'object' && descriptionOrOptions !== null
      ? toastStore.show(title, undefined, type, duration, descriptionOrOptions)
      : toastStore.show(title, descriptionOrOptions, type, duration);

function custom(content: ReactNode | CustomContentRenderFn, options?: CustomToastOptions): string {
  const { type = 'info', ...rest } = options ?? {};
  return toastStore.show('', undefined, type, undefined, { ...rest, customContent: content });
}

/** Shows a toast, a success unless a type is given, and returns its id. */
export const toast = Object.assign(
  (title: string, description?: string, type?: ToastType, duration?: number): string =>
    toastStore.show(title, description, type, duration),
  {
    /** Shows a success toast and returns its id. */
    success: ofType('success'),
    /** Shows an error toast and returns its id. */
    error: ofType('error'),
    /** Shows an info toast and returns its id. */
    info: ofType('info'),
    /** Shows your own content on an empty card, and returns its id. */
    custom,
    /** Shows a loading toast that turns into the outcome, and resolves to that outcome either way. */
    promise: followPromise,
    /** Closes the toast with this id, whether generated or your own. */
    dismiss: toastStore.hide,
    /** Closes every toast. */
    dismissAll: toastStore.hideAll,
  },
);
