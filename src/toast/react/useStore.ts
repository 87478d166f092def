import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import { storeOf } from '../core/createToast';
import { DEFAULT_SETTINGS, type Settings } from '../core/input/settings';
import type { Motion } from '../core/layout/motion';
import { EMPTY, type Snapshot } from '../core/state/snapshot';
import type { SystemState } from '../core/state/state';
import type { Store } from '../core/state/store';
import { useGivenToast } from './useToast';

/** The enclosing host's settings. A context gives its rows new settings in the same render. */
export const SettingsContext = createContext<Settings | undefined>(undefined);

export function useStore(given?: unknown): Store {
  return storeOf(useGivenToast(given))!;
}

/**
 * Subscribes to a part of the store. A server's store may hold another request's toasts, so server
 * rendering and hydration read an empty snapshot.
 */
export function useSnapshot<Part>(store: Store, select: (snapshot: Snapshot) => Part): Part {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.getSnapshot()),
    () => select(EMPTY),
  );
}

/** The enclosing host's settings or, outside a host, those of the highest mounted Toaster. */
export function useSettings(store: Store): Settings {
  const enclosing = useContext(SettingsContext);
  return useSyncExternalStore(
    store.settingsChanges.subscribe,
    () => enclosing ?? store.state.settings ?? DEFAULT_SETTINGS,
    () => enclosing ?? DEFAULT_SETTINGS,
  );
}

export function useSystemState(store: Store): SystemState {
  return useSnapshot(store, ({ system }) => system);
}

/** The Toaster's motion settings or, under reduced motion, only the fade. */
export function useMotion(store: Store): Motion {
  const { motion } = useSettings(store);
  const { reducedMotion } = useSystemState(store);
  return useMemo(() => (reducedMotion ? { fade: motion.fade } : motion), [motion, reducedMotion]);
}
