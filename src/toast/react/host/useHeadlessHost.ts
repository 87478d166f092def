import { useMemo } from 'react';
import type { ToastApi } from '../../core/createToast';
import {
  readSettings,
  type HostSettings,
  type RendererProps,
  type Settings,
} from '../../core/input/settings';
import { watchTime, type ToastCountdown } from '../../core/state/hosts';
import type { Store } from '../../core/state/store';
import { closeRow, handlerOf, hold, press, type Pressable } from '../../core/state/userActions';
import type { CloseReason, ToastState } from '../../core/types';
import { useStore } from '../useStore';
import { RANK, useHost, type Environment, type HostView } from './useHost';

export interface ToastHostSettings<Style = unknown> extends HostSettings<Style> {
  /** The toasts to draw, from `createToast()`. @default the shared `toast` */
  toast?: ToastApi<Style>;
}

/** What the user can do to a toast. Each function stays the same between renders. */
export interface ToastControls<Style = unknown> {
  /** Runs a button's or the card's `onPress`, and closes the toast unless it returns `false`. */
  press(toast: ToastState<Style>, part: Pressable): void;
  /** Closes the toast; `'swipe'` and `'close'` do nothing to one that is not dismissible. */
  close(toast: ToastState<Style>, reason: CloseReason): void;
  /** Pauses the toast's stack or lets it go; the pause also ends when the toast closes. */
  hold(toast: ToastState<Style>, held: boolean): void;
  /** Reports the time left, now and at each pause, resume and restart; returns a way to stop. */
  watchTime(toast: ToastState<Style>, onChange: (countdown: ToastCountdown) => void): () => void;
}

export interface ToastHost<Style = unknown> extends HostView<Style>, ToastControls<Style> {
  /** The settings, checked and with their defaults filled in. */
  settings: Settings<Style>;
}

function controlsOf(store: Store): ToastControls {
  return {
    press: (toast, part) => press(store, toast.rowId, part, handlerOf(toast, part)),
    close: (toast, reason) => closeRow(store, toast.rowId, reason),
    hold: (toast, held) => hold(store, toast.position, toast.rowId, held),
    watchTime: (toast, onChange) => watchTime(store, toast.rowId, onChange),
  };
}

export function useHeadlessHost(
  props: { toast?: unknown },
  environment: Environment,
  renderer?: RendererProps,
): ToastHost {
  const store = useStore(props.toast);
  const settings = useMemo(() => readSettings(props, renderer), [props, renderer]);
  const controls = useMemo(() => controlsOf(store), [store]);
  return { ...useHost(store, settings, RANK.toaster, environment), ...controls, settings };
}
