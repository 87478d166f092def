'use client';

export type { Screen as ToastScreen } from '../toast/core/layout/screen';
export * from '../toast/native/api';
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
