import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import { storeOf, type ToastApi } from '../core/createToast';
import { keepValid } from '../core/input/checks';
import { readSettings, type Settings } from '../core/input/settings';
import type { Motion } from '../core/layout/motion';
import { sharedToast } from '../core/sharedToast';
import type { Signals } from '../core/state/record';
import { EMPTY, type Store } from '../core/state/store';
import type { ToastSummary } from '../core/state/summaries';
import type { Insets } from '../core/types';
import { withDrawnText } from './drawText';

export const ToastContext = createContext<ToastApi>(sharedToast);

// A server's state may hold another request's toasts, so neither it nor hydration reads any.
const SERVER_SETTINGS = readSettings({});
const SERVER_SIGNALS: Signals = {};

/** Returns the `toast` of the nearest Toaster above, or else the shared one. */
export function useToast(): ToastApi {
  return useContext(ToastContext);
}

/** Returns the open toasts, shown or waiting, newest first. */
export function useToasts(): readonly ToastSummary[] {
  const { subscribe, getAll } = useToast();
  const toasts = useSyncExternalStore(subscribe, getAll, () => EMPTY.toasts);
  return useMemo(() => toasts.map(withDrawnText), [toasts]);
}

/** The `toast` that was passed in, if it is one, or else the nearest. */
export function useOwnToast(given: unknown): ToastApi {
  const nearest = useToast();
  if (process.env.NODE_ENV !== 'production') {
    keepValid({ toast: given }, { toast: (value) => storeOf(value) !== undefined }, 'prop');
  }
  return storeOf(given) ? (given as ToastApi) : nearest;
}

export function useStore(given?: unknown): Store {
  return storeOf(useOwnToast(given))!;
}

/** The settings of the Toaster that is in charge. */
export function useSettings(store: Store): Settings {
  return useSyncExternalStore(
    store.subscribe,
    () => store.state.settings,
    () => SERVER_SETTINGS,
  );
}

export function useSignals(store: Store): Signals {
  return useSyncExternalStore(
    store.subscribe,
    () => store.state.signals,
    () => SERVER_SIGNALS,
  );
}

export function useReserved(store: Store): Insets {
  return useSyncExternalStore(
    store.subscribe,
    () => store.getSnapshot().reserved,
    () => EMPTY.reserved,
  );
}

/** The Toaster's motion or, for a user who wants less of it, only its fades. */
export function useMotion(store: Store): Motion {
  const { motion } = useSettings(store);
  return useSignals(store).reducedMotion ? { fade: motion.fade } : motion;
}
