'use client';

import type { CSSProperties, ReactNode } from 'react';
import type * as promises from '../toast/core/promise';
import { sharedToast } from '../toast/core/sharedToast';
import { createToastApi, type ToastApi as AnyToastApi } from '../toast/core/createToast';
import type * as types from '../toast/core/types';
import { Toast as AnyToast, type ToastProps as AnyToastProps } from '../toast/react/Toast';
import type * as cards from '../toast/react/card/useCard';
import type * as hosts from '../toast/react/host/useHeadlessHost';
import { useHeadlessHost } from '../toast/react/host/useHeadlessHost';
import { useToast as useAnyToast } from '../toast/react/useStore';
import { environment } from '../toast/browser/host/environment';
import { DOM } from '../toast/dom/props';

export { useCountdown, type Countdown, type CountdownOptions } from '../countdown/react/useCountdown';
export type { CountdownLabels } from '../countdown/react/useCountdownButton';
export { CountdownButton, type CountdownButtonProps } from '../countdown/dom/CountdownButton';
export { Inbox, type InboxProps } from '../inbox/dom/Inbox';
export { InboxBadge, type InboxBadgeProps } from '../inbox/dom/InboxBadge';
export type { InboxLabels } from '../inbox/react/labels';
export { useToasts } from '../toast/react/useToasts';
export { ToastCard } from '../toast/dom/card/ToastCard';
export { Toaster } from '../toast/dom/Toaster';
export type * from '../toast/react/publicTypes';
export type { ToasterProps } from '../toast/dom/props';

// The shared layers take any style. From this entry they take CSS properties.
export type ToastApi = AnyToastApi<CSSProperties>;
export type ToastOptions = types.ToastOptions<CSSProperties>;
export type ToastPatch = types.ToastPatch<CSSProperties>;
export type ToastState = types.ToastState<CSSProperties>;
export type ToastProps = AnyToastProps<CSSProperties>;
export type ToastCardProps = cards.ToastCardProps<CSSProperties>;
export type ToastHost = hosts.ToastHost<CSSProperties>;
export type ToastHostSettings = hosts.ToastHostSettings<CSSProperties>;
export type PromiseMessages<Value> = promises.PromiseMessages<Value, CSSProperties>;

/** Shows, updates and dismisses toasts, from anywhere and at any time. */
export const toast = sharedToast as ToastApi;

/** Makes a `toast` with a state of its own, for a Toaster's `toast` prop. */
export const createToast = (): ToastApi => createToastApi() as ToastApi;

/** Returns the `toast` of the nearest Toaster above, or else the shared one. */
export const useToast = useAnyToast as () => ToastApi;

/** A toast that follows its props. */
export const Toast = AnyToast as (props: ToastProps) => ReactNode;

/** Draws nothing, since the Toaster is above every modal. It lets an app share code with a phone. */
export const ToastPortal: (props: { toast?: ToastApi }) => ReactNode = () => null;

/** Makes your component the host: it gets the toasts to draw, and the verbs that act on them. */
export function useToastHost(settings: ToastHostSettings = {}): ToastHost {
  return useHeadlessHost(settings, environment, DOM) as ToastHost;
}
