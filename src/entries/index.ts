'use client';

import type { ReactNode } from 'react';
import { environment } from '../toast/native/host/environment';
import type { ToastStyle } from '../toast/native/props';
import * as api from '../toast/react/api';

export type { Screen as ToastScreen } from '../toast/core/layout/screen';
export { ToastCard } from '../toast/native/card/ToastCard';
export type {
  SwipeProps,
  ToasterProps,
  ToastRowProps,
  ToastStage,
  ToastStyle,
} from '../toast/native/props';
export { systemToast, type SystemToastOptions } from '../toast/native/system/systemToast';
export { Toaster } from '../toast/native/Toaster';
export { ToastPortal, type ToastPortalProps } from '../toast/native/ToastPortal';
export { useToastInsets } from '../toast/react/host/useToastInsets';
export type * from '../toast/react/publicTypes';
export { useToasts } from '../toast/react/useToasts';

export type ToastApi = api.ToastApi<ToastStyle>;
export type ToastOptions = api.ToastOptions<ToastStyle>;
export type ToastPatch = api.ToastPatch<ToastStyle>;
export type ToastState = api.ToastState<ToastStyle>;
export type ToastProps = api.ToastProps<ToastStyle>;
export type ToastCardProps = api.ToastCardProps<ToastStyle>;
export type ToastHost = api.ToastHost<ToastStyle>;
export type ToastHostSettings = api.ToastHostSettings<ToastStyle>;
export type PromiseMessages<Value> = api.PromiseMessages<Value, ToastStyle>;

/** Shows, updates and dismisses toasts, from anywhere and at any time. */
export const toast = api.sharedToast as ToastApi;

/** Makes a `toast` with a state of its own, for a Toaster's `toast` prop. */
export const createToast = (): ToastApi => api.createToastApi() as ToastApi;

/** Returns the `toast` of the nearest Toaster above, or else the shared one. */
export const useToast = api.useToast as () => ToastApi;

/** A toast that follows its props. */
export const Toast = api.Toast as (props: ToastProps) => ReactNode;

/** Makes your component the host: it gets the toasts to draw, and the verbs that act on them. */
export function useToastHost(settings: ToastHostSettings = {}): ToastHost {
  return api.useHeadlessHost(settings, environment) as ToastHost;
}
