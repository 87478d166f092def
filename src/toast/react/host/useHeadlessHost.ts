// The hook behind `useToastHost`: a host with no UI, whose caller renders the toasts.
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
import {
  closeRow,
  handlerOf,
  hold,
  press,
  release,
  type Pressable,
} from '../../core/state/userActions';
import type { CloseReason, ToastState } from '../../core/types';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useStore } from '../useStore';
import { RANK, useHost, type Environment, type HostView } from './useHost';

export interface ToastHostSettings<Style = unknown> extends HostSettings<Style> {
  /** The toasts to render, from `createToast()`. @default the shared `toast` */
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
    hold: (toast, held) => (held ? hold : release)(store, 'touch', toast.rowId),
    watchTime: (toast, onChange) => watchTime(store, toast.rowId, onChange),
  };
}

/**
 * The stores of the mounted headless hosts. A hook cannot provide a context, so a `ToastCard` that
 * such a host renders finds its store here.
 */
const headlessStores: Store[] = [];

/** The store that has this row, if a headless host renders it. */
export function headlessStoreOf(rowId: number | undefined): Store | undefined {
  return headlessStores.find(({ state }) => state.records.some((it) => it.rowId === rowId));
}

export function useHeadlessHost(
  props: { toast?: unknown },
  environment: Environment,
  renderer?: RendererProps,
): ToastHost {
  const store = useStore(props.toast);
  const settings = useMemo(() => readSettings(props, renderer), [props, renderer]);
  const controls = useMemo(() => controlsOf(store), [store]);
  useClientLayoutEffect(() => {
    headlessStores.push(store);
    return () => void headlessStores.splice(headlessStores.indexOf(store), 1);
  }, [store]);
  return { ...useHost(store, settings, RANK.toaster, environment), ...controls, settings };
}
