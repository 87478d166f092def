'use client';

export type { isToastAction } from '../../compat/sonner-native/calls';
export { toast } from '../../compat/sonner-native/toast';
export { Toaster } from '../../compat/sonner-native/Toaster';
export type {
  AddToastContextHandler,
  AutoWiggle,
  DynamicToastContextType,
  StableToastContextType,
  ToastAction,
  ToastAnimation,
  ToastEntryExitAnimation,
  ToasterContextType,
  ToasterProps,
  ToastPosition,
  ToastProps,
  ToastRef,
  ToastStyles,
  ToastSwipeDirection,
  ToastTheme,
  ToastVariant,
} from '../../compat/sonner-native/types';
