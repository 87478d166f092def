'use client';

export { BreadLoaf } from './BreadLoaf';
export { CloseIcon, GreenCheck, InfoIcon, RedX } from './icons';
export { toast } from './toast';
export { ToastContainer } from './ToastContainer';
export { ToastPortal } from './ToastPortal';
export { toastStore } from './toastStore';
export type {
  CustomContentProps,
  CustomContentRenderFn,
  ErrorMessageInput,
  IconProps,
  IconRenderFn,
  MessageInput,
  PromiseMessages,
  PromiseResult,
  Toast,
  ToastConfig,
  ToastOptions,
  ToastPosition,
  ToastState,
  ToastType,
  ToastTypeColors,
} from './types';
