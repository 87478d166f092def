'use client';

export { toast, useSonner } from '../../compat/sonner/toast';
export { Toaster } from '../../compat/sonner/Toaster';
export type {
  Action,
  ExternalToast,
  ToastClassnames,
  ToasterProps,
  ToastT,
  ToastToDismiss,
} from '../../compat/sonner/types';
