import { useMemo, useSyncExternalStore } from 'react';
import type { Signals } from '../../core/state/record';
import { reuse } from '../../core/reuse';
import { markDrawn, mount, signal, unmount, type Announcement } from '../../core/state/hosts';
import { withDefaults, type DefaultsByType } from '../../core/input/options';
import type { Settings } from '../../core/input/settings';
import { EMPTY, type Store } from '../../core/state/store';
import type { ToastPosition, ToastState } from '../../core/types';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useSignals } from '../useStore';

export const RANK = { fallback: 0, toaster: 1, portal: 2 };

/** The parts of a host that differ between a phone and a browser. */
export interface Environment {
  /** Reports the signals now and as they change, until the returned function is called. */
  watchSignals(report: (signals: Signals) => void): () => void;
  /** Missing where a live region does the announcing. */
  announce?(announcement: Announcement): void;
}

export interface HostView<Style = unknown> {
  /** Whether this is the one host that draws. */
  isActive: boolean;
  /** The toasts to draw, newest first, with the defaults applied; leaving ones have `isExiting`. */
  toasts: readonly ToastState<Style>[];
  /** The positions whose stack the user has opened. */
  opened: readonly ToastPosition[];
}

const completed = new WeakMap<ToastState, { defaults: DefaultsByType; toast: ToastState }>();

/** Gives the same object for the same toast, so that its row can skip rendering. */
function complete(toast: ToastState, defaults: DefaultsByType): ToastState {
  const known = completed.get(toast);
  if (known?.defaults === defaults) return known.toast;
  const full = withDefaults(toast, defaults);
  completed.set(toast, { defaults, toast: full });
  return full;
}

/** Skips changes that a host cannot see: told of one during a commit, React would render again. */
function subscriberOf(store: Store): Store['subscribe'] {
  return (listener) => {
    let seen: unknown[] | undefined;
    return store.subscribe(() => {
      const before = seen;
      seen = reuse(seen, [store.getSnapshot(), store.state.hosts[0]]);
      if (seen !== before) listener();
    });
  };
}

/** Joins the store's hosts, and returns what to draw for as long as this one is in charge. */
export function useHost(
  store: Store,
  settings: Settings,
  rank: number,
  environment: Environment,
): HostView {
  const host = useMemo(() => ({ rank }), [rank]);
  const subscribe = useMemo(() => subscriberOf(store), [store]);
  const isActive = useSyncExternalStore(
    subscribe,
    () => store.state.hosts[0] === host,
    () => false,
  );
  const read = () => (store.state.hosts[0] === host ? store.getSnapshot() : EMPTY);
  const rows = useSyncExternalStore(
    subscribe,
    () => read().rows,
    () => EMPTY.rows,
  );
  const opened = useSyncExternalStore(
    subscribe,
    () => read().opened,
    () => EMPTY.opened,
  );
  const { background } = useSignals(store);

  useClientLayoutEffect(
    () => environment.watchSignals((signals) => signal(store, signals)),
    [store, environment],
  );
  useClientLayoutEffect(() => () => unmount(store, host), [store, host]);
  useClientLayoutEffect(() => {
    mount(store, host, host.rank === RANK.portal ? undefined : settings);
  }, [store, host, settings]);
  useClientLayoutEffect(() => {
    if (rows.length === 0 || store.state.hosts[0] !== host) return;
    for (const announcement of markDrawn(store, rows)) environment.announce?.(announcement);
  }, [store, host, rows, environment, background]);

  return { isActive, opened, toasts: rows.map((toast) => complete(toast, settings.defaults)) };
}
