'use client';

export { BaseToast } from './BaseToast';
export { Toast as default } from './Toast';
export type * from './types';
export { ErrorToast, InfoToast, SuccessToast } from './variants';
