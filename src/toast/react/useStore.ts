import { createContext, useContext, useMemo, useSyncExternalStore } from 'react';
import { storeOf } from '../core/createToast';
import { DEFAULT_SETTINGS, type Settings } from '../core/input/settings';
import type { Motion } from '../core/layout/motion';
import { EMPTY, type Snapshot } from '../core/state/snapshot';
import type { SystemState } from '../core/state/state';
import type { Store } from '../core/state/store';
import { useOwnToast } from './useToast';

/** The settings of the host around, so that its rows get new ones in the same render as it does. */
export const SettingsContext = createContext<Settings | undefined>(undefined);

export function useStore(given?: unknown): Store {
  return storeOf(useOwnToast(given))!;
}

/** A server's store may hold another request's toasts, so it and hydration read an empty one. */
export function useSnapshot<Part>(store: Store, select: (snapshot: Snapshot) => Part): Part {
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.getSnapshot()),
    () => select(EMPTY),
  );
}

/** The settings of the host around, or else of the Toaster that is in charge. */
export function useSettings(store: Store): Settings {
  const around = useContext(SettingsContext);
  return useSyncExternalStore(
    store.settingsChanges.subscribe,
    () => around ?? store.state.settings ?? DEFAULT_SETTINGS,
    () => around ?? DEFAULT_SETTINGS,
  );
}

export function useSystemState(store: Store): SystemState {
  return useSnapshot(store, ({ system }) => system);
}

/** The Toaster's motion or, for a user who wants less of it, only its fades. */
export function useMotion(store: Store): Motion {
  const { motion } = useSettings(store);
  const { reducedMotion } = useSystemState(store);
  return useMemo(() => (reducedMotion ? { fade: motion.fade } : motion), [motion, reducedMotion]);
}
