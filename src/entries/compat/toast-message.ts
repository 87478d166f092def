'use client';

export {
  BaseToast,
  ErrorToast,
  InfoToast,
  SuccessToast,
} from '../../compat/toast-message/BaseToast';
export { Toast as default } from '../../compat/toast-message/Toast';
export type * from '../../compat/toast-message/types';
