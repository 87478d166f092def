// The part of the API that both renderers have, but with their own type of style. TypeScript has no
// generic modules, so each entry exports these names again, with `Style` filled in.
export { createToastApi, type ToastApi } from '../core/createToast';
export type { PromiseMessages } from '../core/promise';
export { sharedToast } from '../core/sharedToast';
export type { ToastOptions, ToastPatch, ToastState } from '../core/types';
export type { ToastCardProps } from './card/useCard';
export { useHeadlessHost, type ToastHost, type ToastHostSettings } from './host/useHeadlessHost';
export { Toast, type ToastProps } from './Toast';
export { useToast } from './useStore';
