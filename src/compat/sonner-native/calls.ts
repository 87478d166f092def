// Turns a toast in sonner-native's words into ours, and our close reasons into its callbacks.
import { isValidElement, type ReactNode } from 'react';
import {
  createToast,
  toast,
  type CloseReason,
  type ToastPatch,
  type ToastStyle,
  type ToastType,
} from '../../entries/index';
import { isAmount, isObject } from '../../toast/core/input/checks';
import { textOf } from '../../toast/core/input/textOf';
import { isOutOfSight } from '../../toast/core/inspect';
import { attempt } from '../../toast/core/report';
import { createCalls, toPosition } from '../sonner-common/calls';
import type { ExternalToast, ToastAction, ToastContent, ToastId } from './types';

/** sonner-native adds the length of its entrance to every duration. */
const ENTRANCE_MS = 300;

export interface Call extends ExternalToast, ToastContent {
  id: ToastId;
  /** How often `toast.wiggle` has named it. */
  wiggles?: number;
  /** How often it has been patched. */
  patches?: number;
  /** How many of those patches changed it. */
  changes?: number;
}

/** What is no duration is passed on as it is, so that the core warns about it. */
export const toDuration = (ms: number | undefined): number | undefined =>
  isAmount(ms) ? ms + ENTRANCE_MS : ms;

/**
 * Whether a button is given as a label and a handler, and not as an element.
 *
 * @example
 * isToastAction({ label: 'Undo', onClick: restore }); // true
 */
export function isToastAction(action: ToastAction | ReactNode): action is ToastAction {
  return isObject(action) && 'label' in action;
}

/**
 * The drop-in draws its own buttons. The core keeps a toast that it knows to have an action until a
 * screen reader's user closes it, so it is told only of one that can be closed.
 */
function toAction({ action, cancel, dismissible }: Call): ToastPatch['action'] {
  if (dismissible === false && !isToastAction(cancel)) return;
  if (isToastAction(action)) return { label: action.label };
  return isValidElement(action) ? { label: action } : undefined;
}

/** The core closes a toast after a press unless it gets `false`, which a throw would not give. */
function pressAndStay(onPress: () => void): false {
  attempt(onPress);
  return false;
}

/** `toast.loading` has the Toaster's duration, which the core gives to no loading toast. */
const typeOf = ({ promiseOptions, variant }: Call): ToastType =>
  promiseOptions ? 'loading' : variant === 'loading' ? 'default' : variant;

/** The call with the toast's present type, which the main API's `toast.update` can change. */
export function withType(call: Call, type: ToastType): Call {
  if (type === typeOf(call)) return call;
  return { ...call, promiseOptions: undefined, variant: type === 'default' ? 'info' : type };
}

function translate(call: Call): ToastPatch {
  const { promiseOptions: isPending, jsx, onPress } = call;
  // Custom content replaces the description and the buttons, so a screen reader gets neither.
  const description = jsx ? undefined : call.description;
  return {
    title: jsx || call.title,
    description,
    // For an empty title the core would read out the variant's name, which the card leaves out.
    announcement: (call.title === '' && textOf(description)) || undefined,
    type: typeOf(call),
    duration: isPending ? Infinity : toDuration(call.duration),
    dismissible: isPending ? false : call.dismissible,
    position: toPosition(call.position),
    urgent: call.important,
    action: jsx ? undefined : toAction(call),
    onPress: onPress && (() => pressAndStay(onPress)),
  };
}

function onClose({ id, onDismiss, onAutoClose }: Call, reason: CloseReason): void {
  const isByUser = reason === 'swipe' || reason === 'close' || reason === 'cancel';
  (isByUser ? onDismiss : onAutoClose)?.(id);
}

export const calls = createCalls<Call, ToastStyle>({
  toast,
  createToast,
  translate,
  onClose,
  // sonner-native has dropped a toast that was pushed out, so it shows the outcome as a new one.
  reopens: (before, after, api) => typeOf(before) !== typeOf(after) && isOutOfSight(api, after.id),
});
