'use client';

import type { ReactNode } from 'react';
import type * as promises from './core/promise';
import { sharedToast } from './core/shared';
import { createToastApi, type ToastApi as AnyToastApi } from './core/toast';
import type * as types from './core/types';
import type { ToastStyle } from './native/props';
import { Toast as AnyToast, type ToastProps as AnyToastProps } from './react/Toast';
import type * as cards from './react/useCard';
import type * as hosts from './react/useHeadlessHost';
import { useToast as useAnyToast } from './react/useStore';

export { systemToast, type SystemToastOptions } from './native/systemToast';
export { ToastCard } from './native/ToastCard';
export { Toaster } from './native/Toaster';
export { ToastPortal, type ToastPortalProps } from './native/ToastPortal';
export { useToastHost } from './native/useToastHost';
export { useToasts } from './react/useToasts';
export type {
  SwipeProps,
  ToasterProps,
  ToastRowProps,
  ToastStage,
  ToastStyle,
} from './native/props';
export type { Screen as ToastScreen } from './core/screen';
export type * from './react/publicTypes';

// The shared layers take any style. From this entry they take React Native's.
export type ToastApi = AnyToastApi<ToastStyle>;
export type ToastOptions = types.ToastOptions<ToastStyle>;
export type ToastPatch = types.ToastPatch<ToastStyle>;
export type ToastState = types.ToastState<ToastStyle>;
export type ToastProps = AnyToastProps<ToastStyle>;
export type ToastCardProps = cards.ToastCardProps<ToastStyle>;
export type ToastHost = hosts.ToastHost<ToastStyle>;
export type ToastHostSettings = hosts.ToastHostSettings<ToastStyle>;
export type PromiseMessages<Value> = promises.PromiseMessages<Value, ToastStyle>;

/** Shows, updates and dismisses toasts, from anywhere and at any time. */
export const toast = sharedToast as ToastApi;

/** Makes a `toast` with a state of its own, for a Toaster's `toast` prop. */
export const createToast = (): ToastApi => createToastApi() as ToastApi;

/** Returns the `toast` of the nearest Toaster above, or else the shared one. */
export const useToast = useAnyToast as () => ToastApi;

/** A toast that follows its props. */
export const Toast = AnyToast as (props: ToastProps) => ReactNode;
