// Connects a host (a Toaster, a portal or `useToastHost`) to the store. It registers the host,
// reports the system's state and each commit of its rows, and returns the toasts to render.
import { useEffect, useMemo } from 'react';
import type { Settings } from '../../core/input/settings';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import { markDrawn, mount, reportSystem, unmount } from '../../core/state/hosts';
import { EMPTY, type Snapshot, type View } from '../../core/state/snapshot';
import { withDefaults, type Host, type SystemState } from '../../core/state/state';
import type { Store } from '../../core/state/store';
import type { ToastPosition, ToastState } from '../../core/types';
import { withRenderedText } from '../renderText';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useSnapshot } from '../useStore';

/** Of the mounted hosts, one with the highest rank is active. */
export const RANK = { fallback: 0, toaster: 1, portal: 2 };

/** The parts of a host that differ between a phone and a browser. */
export interface Environment extends Pick<Host, 'announce'> {
  /** Reports the system's state now and as it changes, until the returned function is called. */
  watchSystem(report: (system: SystemState) => void): () => void;
}

export interface HostView<Style = unknown> {
  /** Whether this is the active host, which is the only one that renders toasts. */
  isActive: boolean;
  /**
   * The toasts to render, newest first, with the defaults applied; leaving ones have `isExiting`.
   */
  toasts: readonly ToastState<Style>[];
  /** The positions whose stack the user has opened. */
  opened: readonly ToastPosition[];
}

/**
 * Caches each toast with the Toaster's defaults applied, before and after `withRenderedText`. Rows
 * are memoised on the toast object, so the same object is returned until a field changes.
 */
const resolvedToasts = /* @__PURE__ */ new WeakMap<ToastState, [ToastState, ToastState]>();

function resolveToast(row: ToastState, settings: Settings): ToastState {
  const [before, result] = resolvedToasts.get(row) ?? [];
  const toast = withDefaults(row, settings);
  // These two are merged with their defaults, and so are new objects each time.
  toast.styles &&= keepIfShallowEqual(before?.styles, toast.styles);
  toast.classNames &&= keepIfShallowEqual(before?.classNames, toast.classNames);
  if (result && keepIfShallowEqual(before, toast) === before) return result;
  const next = withRenderedText(toast);
  resolvedToasts.set(row, [toast, next]);
  return next;
}

/**
 * Selects the store's view if this host is active.
 *
 * When a Suspense boundary hides a host, React runs its layout cleanup, which unmounts it from the
 * store. Unless another host takes over, it keeps its last view. Otherwise its rows would lose
 * their state, and a row that had caused the suspension would unmount and remount for ever.
 */
function viewSelectorOf(host: Host): (snapshot: Snapshot) => View {
  let last = EMPTY.view;
  return ({ view }) => (last = view.host === host ? view : view.host ? EMPTY.view : last);
}

/** Registers a host with the store, and returns the toasts to render while it is active. */
export function useHost(
  store: Store,
  settings: Settings,
  rank: number,
  { watchSystem, announce }: Environment,
  modals?: Host['modals'],
): HostView {
  const host = useMemo(() => ({ rank, modals, announce }), [rank, modals, announce]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- another store has no last view
  const selectView = useMemo(() => viewSelectorOf(host), [store, host]);
  const view = useSnapshot(store, selectView);
  const { rows, opened, suspended } = view;
  const ownSettings = rank === RANK.portal ? undefined : settings;

  useClientLayoutEffect(
    () => watchSystem((system) => reportSystem(store, system)),
    [store, watchSystem],
  );
  useClientLayoutEffect(() => () => unmount(store, host), [store, host]);
  useClientLayoutEffect(() => mount(store, host, ownSettings), [store, host, ownSettings]);
  // This starts the toasts' timers. It is a passive effect, so that time spent in the app's own
  // layout effects is not taken from a toast's duration.
  useEffect(() => {
    if (rows.length > 0 && store.state.hosts[0] === host) markDrawn(store, rows);
  }, [store, host, rows, suspended]);

  const toasts = useMemo(() => rows.map((row) => resolveToast(row, settings)), [rows, settings]);
  return { isActive: view.host === host, opened, toasts };
}
