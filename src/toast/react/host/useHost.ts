import { useMemo, useRef, useSyncExternalStore } from 'react';
import type { Settings } from '../../core/input/settings';
import { reuse } from '../../core/reuse';
import { markDrawn, mount, signal, unmount, type Announcement } from '../../core/state/hosts';
import type { Signals } from '../../core/state/record';
import type { Host } from '../../core/state/state';
import { EMPTY, type Snapshot, type Store } from '../../core/state/store';
import type { ToastPosition, ToastState } from '../../core/types';
import { withDrawnText } from '../drawText';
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

type Rows = Snapshot['rows'];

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

/**
 * New defaults make new toasts, and those render a headless host again, whose inline defaults are
 * then new too. So the render that its own settings have caused keeps the defaults in force.
 */
function useMount(store: Store, host: Host, settings: Settings | undefined, rows: Rows): void {
  const caused = useRef<Rows>(undefined);

  useClientLayoutEffect(() => () => unmount(store, host), [store, host]);
  useClientLayoutEffect(() => {
    const before = store.getSnapshot().rows;
    const kept = caused.current === before ? host.settings?.defaults : undefined;
    mount(store, host, settings && kept ? { ...settings, defaults: kept } : settings);
    const after = store.getSnapshot().rows;
    caused.current = after === before ? undefined : after;
  }, [store, host, settings]);
  useClientLayoutEffect(() => {
    if (caused.current === rows) caused.current = undefined;
  }, [rows]);
}

/** Joins the store's hosts, and returns what to draw for as long as this one is in charge. */
export function useHost(
  store: Store,
  settings: Settings,
  rank: number,
  environment: Environment,
  modals?: Host['modals'],
): HostView {
  const host = useMemo(() => ({ rank, modals }), [rank, modals]);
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
  useMount(store, host, rank === RANK.portal ? undefined : settings, rows);
  useClientLayoutEffect(() => {
    if (rows.length === 0 || store.state.hosts[0] !== host) return;
    for (const announcement of markDrawn(store, rows)) environment.announce?.(announcement);
  }, [store, host, rows, environment, background]);

  const toasts = useMemo(() => rows.map(withDrawnText), [rows]);
  return { isActive, opened, toasts };
}
