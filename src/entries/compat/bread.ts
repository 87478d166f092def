'use client';

export { BreadLoaf } from '../../compat/bread/BreadLoaf';
export { CloseIcon, GreenCheck, InfoIcon, RedX } from '../../compat/bread/icons';
export { toast } from '../../compat/bread/toast';
export { ToastContainer, ToastPortal } from '../../compat/bread/ToastContainer';
export { toastStore } from '../../compat/bread/toastStore';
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
} from '../../compat/bread/types';
