// The core and React layers are generic in the type of a style. TypeScript has no generic modules,
// so this file exports their API again with `ToastStyle`.
//
// The React layer is read only inside functions. Metro runs a module when one of its exports is
// first read, so a top-level alias would load the renderer along with `toast`.
import type { ReactNode } from 'react';
import { createToastApi, type ToastApi as AnyToastApi } from '../core/createToast';
import type * as promises from '../core/promise';
import { sharedToast } from '../core/sharedToast';
import type * as types from '../core/types';
import type * as cards from '../react/card/useCard';
import * as hosts from '../react/host/useHeadlessHost';
import { Toast as AnyToast, type ToastProps as AnyToastProps } from '../react/Toast';
import { useToast as useAnyToast } from '../react/useToast';
import { environment } from './host/environment';
import type { ToastStyle } from './props';

export type ToastApi = AnyToastApi<ToastStyle>;
export type ToastOptions = types.ToastOptions<ToastStyle>;
export type ToastPatch = types.ToastPatch<ToastStyle>;
export type ToastState = types.ToastState<ToastStyle>;
export type ToastProps = AnyToastProps<ToastStyle>;
export type ToastCardProps = cards.ToastCardProps<ToastStyle>;
export type ToastHost = hosts.ToastHost<ToastStyle>;
export type ToastHostSettings = hosts.ToastHostSettings<ToastStyle>;
export type PromiseMessages<Value> = promises.PromiseMessages<Value, ToastStyle>;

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
export const useToast = (): ToastApi => useAnyToast() as ToastApi;

/**
 * A toast that follows its props.
 *
 * @example
 * <Toast open={isOffline} type="warning" title="You are offline" pinned />
 */
export const Toast = (props: ToastProps): ReactNode => AnyToast(props as AnyToastProps);

/**
 * Makes your component the host: it gets the toasts to render, and the functions that act on them.
 *
 * @example
 * const host = useToastHost({ max: 1 });
 * const open = host.toasts.filter((item) => !item.isExiting);
 * return open.map((item) => <Text key={item.rowId}>{item.title}</Text>);
 */
export function useToastHost(settings: ToastHostSettings = {}): ToastHost {
  return hosts.useHeadlessHost(settings, environment) as ToastHost;
}
