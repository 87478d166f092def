// Turns a toast in sonner's words into ours, and our close reasons into its callbacks.
import { isValidElement, type CSSProperties } from 'react';
import {
  createToast,
  toast,
  type CloseReason,
  type ToastPatch,
  type ToastType,
} from '../../entries/dom';
import { attempt } from '../../toast/core/report';
import { createCalls, toPosition } from '../sonner-common/calls';
import type { Action, ToastT } from './types';

export const isAction = (button: ToastT['action']): button is Action =>
  !isValidElement(button) && (button as Action | null | undefined)?.label !== undefined;

const toType = ({ type }: ToastT): ToastType | undefined =>
  type === 'normal' || type === 'action' ? undefined : type;

/** The drop-in draws its own buttons. The core needs to know of one, to give a user the time for it. */
const toButton = (button: ToastT['action']): ToastPatch['action'] =>
  isAction(button) ? { label: button.label } : undefined;

function translate(call: ToastT): ToastPatch {
  const isLoading = call.type === 'loading';
  return {
    title: call.jsx ?? call.title,
    description: call.description,
    type: toType(call),
    // In sonner, 0 stands for the Toaster's duration.
    duration: isLoading ? Infinity : call.duration || undefined,
    dismissible: isLoading ? false : call.dismissible,
    position: toPosition(call.position),
    action: toButton(call.action),
  };
}

function onClose(call: ToastT, reason: CloseReason): void {
  if (reason === 'action' || reason === 'cancel') return;
  if (reason === 'timeout' || reason === 'overflow') return call.onAutoClose?.(call);
  if (reason !== 'dismiss') return call.onDismiss?.(call);
  // In sonner, a call that follows at once with the same id takes the dismissal back. An effect
  // does that in StrictMode.
  void Promise.resolve().then(() => {
    if (!calls.findOpen(call.id)) attempt(() => call.onDismiss?.({ ...call, delete: true }));
  });
}

export const calls = createCalls<ToastT, CSSProperties>({ toast, createToast, translate, onClose });
