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

/**
 * Shows a toast, a success unless a type is given, and returns its id.
 *
 * @example
 * toast('Saved', 'Your changes are live.');
 */
export const toast = Object.assign(
  (title: string, description?: string, type?: ToastType, duration?: number): string =>
    toastStore.show(title, description, type, duration),
  {
    /**
     * Shows a success toast and returns its id.
     *
     * @example
     * toast.success('Saved', { duration: 2000 });
     */
    success: ofType('success'),
    /**
     * Shows an error toast and returns its id.
     *
     * @example
     * toast.error('Could not save', 'Check your connection.');
     */
    error: ofType('error'),
    /**
     * Shows an info toast and returns its id.
     *
     * @example
     * toast.info('A new version is ready');
     */
    info: ofType('info'),
    /**
     * Shows your own content on an empty card, and returns its id.
     *
     * @example
     * toast.custom(({ dismiss }) => <Invite onClose={dismiss} />);
     */
    custom,
    /**
     * Shows a loading toast that turns into the outcome, and resolves to that outcome either way.
     *
     * @example
     * const { success } = await toast.promise(save(), {
     *   loading: 'Saving',
     *   success: 'Saved',
     *   error: (error) => error.message,
     * });
     */
    promise: followPromise,
    /**
     * Closes the toast with this id, whether generated or your own.
     *
     * @example
     * const id = toast.info('Connecting');
     * toast.dismiss(id);
     */
    dismiss: toastStore.hide,
    /**
     * Closes every toast.
     *
     * @example
     * toast.dismissAll();
     */
    dismissAll: toastStore.hideAll,
  },
);
