'use client';

import type { CSSProperties, ReactNode } from 'react';
import { environment } from '../toast/browser/host/environment';
import { DOM } from '../toast/dom/props';
import * as api from '../toast/react/api';

export { CountdownButton, type CountdownButtonProps } from '../countdown/dom/CountdownButton';
export {
  useCountdown,
  type Countdown,
  type CountdownOptions,
} from '../countdown/react/useCountdown';
export type { CountdownLabels } from '../countdown/react/useCountdownButton';
export { Inbox, type InboxProps } from '../inbox/dom/Inbox';
export { InboxBadge, type InboxBadgeProps } from '../inbox/dom/InboxBadge';
export type { InboxLabels } from '../inbox/react/labels';
export { ToastCard } from '../toast/dom/card/ToastCard';
export type { ToasterProps } from '../toast/dom/props';
export { Toaster } from '../toast/dom/Toaster';
export { ToastPortal } from '../toast/dom/ToastPortal';
export { useToastInsets } from '../toast/react/host/useToastInsets';
export type * from '../toast/react/publicTypes';
export { useToasts } from '../toast/react/useToasts';

export type ToastApi = api.ToastApi<CSSProperties>;
export type ToastOptions = api.ToastOptions<CSSProperties>;
export type ToastPatch = api.ToastPatch<CSSProperties>;
export type ToastState = api.ToastState<CSSProperties>;
export type ToastProps = api.ToastProps<CSSProperties>;
export type ToastCardProps = api.ToastCardProps<CSSProperties>;
export type ToastHost = api.ToastHost<CSSProperties>;
export type ToastHostSettings = api.ToastHostSettings<CSSProperties>;
export type PromiseMessages<Value> = api.PromiseMessages<Value, CSSProperties>;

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
  return api.useHeadlessHost(settings, environment, DOM) as ToastHost;
}
