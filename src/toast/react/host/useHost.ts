import { useEffect, useMemo } from 'react';
import type { Settings } from '../../core/input/settings';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import { markDrawn, mount, reportSystem, unmount } from '../../core/state/hosts';
import { EMPTY, type Snapshot, type View } from '../../core/state/snapshot';
import { withDefaults, type Host, type SystemState } from '../../core/state/state';
import type { Store } from '../../core/state/store';
import type { ToastPosition, ToastState } from '../../core/types';
import { withDrawnText } from '../drawText';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useSnapshot } from '../useStore';

export const RANK = { fallback: 0, toaster: 1, portal: 2 };

/** The parts of a host that differ between a phone and a browser. */
export interface Environment extends Pick<Host, 'announce'> {
  /** Reports the system's state now and as it changes, until the returned function is called. */
  watchSystem(report: (system: SystemState) => void): () => void;
}

export interface HostView<Style = unknown> {
  /** Whether this is the one host that draws. */
  isActive: boolean;
  /** The toasts to draw, newest first, with the defaults applied; leaving ones have `isExiting`. */
  toasts: readonly ToastState<Style>[];
  /** The positions whose stack the user has opened. */
  opened: readonly ToastPosition[];
}

/** A row renders again when its toast is another object, so each result is kept while it holds. */
const prepared = /* @__PURE__ */ new WeakMap<ToastState, [ToastState, ToastState]>();

function prepare(row: ToastState, settings: Settings): ToastState {
  const [before, result] = prepared.get(row) ?? [];
  const toast = withDefaults(row, settings);
  // These two are merged with their defaults, and so are new objects each time.
  toast.styles &&= keepIfShallowEqual(before?.styles, toast.styles);
  toast.classNames &&= keepIfShallowEqual(before?.classNames, toast.classNames);
  if (result && keepIfShallowEqual(before, toast) === before) return result;
  const next = withDrawnText(toast);
  prepared.set(row, [toast, next]);
  return next;
}

/**
 * A Suspense boundary that hides a host runs its layout cleanup, which unmounts it from the store.
 * Unless another host takes over, it keeps its last view. Without that its rows would lose their
 * state, and a row that had caused the suspension would go and come back for ever.
 */
function viewSelectorOf(host: Host): (snapshot: Snapshot) => View {
  let last = EMPTY.view;
  return ({ view }) => (last = view.host === host ? view : view.host ? EMPTY.view : last);
}

/** Joins the store's hosts, and returns what to draw for as long as this one is in charge. */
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
  // Not a layout effect, so that the app's own slow layout effects take none of a toast's time.
  useEffect(() => {
    if (rows.length > 0 && store.state.hosts[0] === host) markDrawn(store, rows);
  }, [store, host, rows, suspended]);

  const toasts = useMemo(() => rows.map((row) => prepare(row, settings)), [rows, settings]);
  return { isActive: view.host === host, opened, toasts };
}
