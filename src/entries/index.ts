'use client';

import type { ReactNode } from 'react';
import type * as promises from '../toast/core/promise';
import { sharedToast } from '../toast/core/sharedToast';
import { createToastApi, type ToastApi as AnyToastApi } from '../toast/core/createToast';
import type * as types from '../toast/core/types';
import type { ToastStyle } from '../toast/native/props';
import { Toast as AnyToast, type ToastProps as AnyToastProps } from '../toast/react/Toast';
import type * as cards from '../toast/react/card/useCard';
import type * as hosts from '../toast/react/host/useHeadlessHost';
import { useToast as useAnyToast } from '../toast/react/useStore';

export { systemToast, type SystemToastOptions } from '../toast/native/system/systemToast';
export { ToastCard } from '../toast/native/card/ToastCard';
export { Toaster } from '../toast/native/Toaster';
export { ToastPortal, type ToastPortalProps } from '../toast/native/ToastPortal';
export { useToastHost } from '../toast/native/api';
export { useToasts } from '../toast/react/useToasts';
export type {
  SwipeProps,
  ToasterProps,
  ToastRowProps,
  ToastStage,
  ToastStyle,
} from '../toast/native/props';
export type { Screen as ToastScreen } from '../toast/core/layout/screen';
export type * from '../toast/react/publicTypes';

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
