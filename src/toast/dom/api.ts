// The core and React layers are generic in the type of a style. TypeScript has no generic modules,
// so this file exports their API again with `CSSProperties`. It stays out of the renderer's chunk
// (tsdown.config.mjs), so that importing only `toast` does not load the renderer.
import type { CSSProperties, ReactNode } from 'react';
import { environment } from '../browser/host/environment';
import { createToastApi, type ToastApi as AnyToastApi } from '../core/createToast';
import { warnAboutProps } from '../core/input/warnings';
import type * as promises from '../core/promise';
import { sharedToast } from '../core/sharedToast';
import type * as types from '../core/types';
import type * as cards from '../react/card/useCard';
import * as hosts from '../react/host/useHeadlessHost';
import { Toast as AnyToast, type ToastProps as AnyToastProps } from '../react/Toast';
import { useToast as useAnyToast } from '../react/useToast';
import { DOM } from './props';

export type ToastApi = AnyToastApi<CSSProperties>;
export type ToastOptions = types.ToastOptions<CSSProperties>;
export type ToastPatch = types.ToastPatch<CSSProperties>;
export type ToastState = types.ToastState<CSSProperties>;
export type ToastProps = AnyToastProps<CSSProperties>;
export type ToastCardProps = cards.ToastCardProps<CSSProperties>;
export type ToastHost = hosts.ToastHost<CSSProperties>;
export type ToastHostSettings = hosts.ToastHostSettings<CSSProperties>;
export type PromiseMessages<Value> = promises.PromiseMessages<Value, CSSProperties>;

/**
 * Shows, updates and dismisses toasts, from anywhere and at any time.
 *
 * @example
 * toast.success('Saved');
 */
export const toast = sharedToast as ToastApi;

/**
 * Makes a `toast` with a state of its own, for a Toaster's `toast` prop.
 *
 * @example
 * const panelToast = createToast();
 *
 * <Toaster toast={panelToast} />;
 */
export const createToast = (): ToastApi => createToastApi() as ToastApi;

/**
 * Returns the `toast` of the nearest Toaster above, or else the shared one.
 *
 * @example
 * const toast = useToast();
 * const onCopy = () => toast('Copied');
 */
export const useToast = useAnyToast as () => ToastApi;

/**
 * A toast that follows its props.
 *
 * @example
 * <Toast open={isOffline} type="warning" title="You are offline" pinned />
 */
export const Toast = AnyToast as (props: ToastProps) => ReactNode;

/**
 * Makes your component the host: it gets the toasts to render, and the functions that act on them.
 *
 * @example
 * const host = useToastHost({ max: 1 });
 * const open = host.toasts.filter((item) => !item.isExiting);
 * return (
 *   <div aria-live="polite">
 *     {open.map((item) => <p key={item.rowId}>{item.title}</p>)}
 *   </div>
 * );
 */
export function useToastHost(settings: ToastHostSettings = {}): ToastHost {
  return hosts.useHeadlessHost(settings, environment, DOM) as ToastHost;
}

/**
 * Renders nothing, since the Toaster is above every modal. It lets an app share code with a phone.
 *
 * @example
 * <dialog>
 *   <Form />
 *   <ToastPortal />
 * </dialog>
 */
export const ToastPortal: (props: { toast?: ToastApi; active?: boolean }) => ReactNode = (
  props,
) => {
  if (process.env.NODE_ENV !== 'production')
    warnAboutProps('ToastPortal', props, ['toast', 'active']);
  return null;
};
