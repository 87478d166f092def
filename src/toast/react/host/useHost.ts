import { useMemo } from 'react';
import type { Settings } from '../../core/input/settings';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import { markDrawn, mount, reportSystem, unmount } from '../../core/state/hosts';
import { EMPTY } from '../../core/state/snapshot';
import { withLook, type Host, type SystemState } from '../../core/state/state';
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
  const toast = withLook(row, settings);
  // These two are merged with their defaults, and so are new objects each time.
  toast.styles &&= keepIfShallowEqual(before?.styles, toast.styles);
  toast.classNames &&= keepIfShallowEqual(before?.classNames, toast.classNames);
  if (result && keepIfShallowEqual(before, toast) === before) return result;
  const next = withDrawnText(toast);
  prepared.set(row, [toast, next]);
  return next;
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
  const view = useSnapshot(store, ({ view }) => (view.host === host ? view : EMPTY.view));
  const { rows, opened, suspended } = view;
  const ownSettings = rank === RANK.portal ? undefined : settings;

  useClientLayoutEffect(
    () => watchSystem((system) => reportSystem(store, system)),
    [store, watchSystem],
  );
  useClientLayoutEffect(() => () => unmount(store, host), [store, host]);
  useClientLayoutEffect(() => mount(store, host, ownSettings), [store, host, ownSettings]);
  useClientLayoutEffect(() => {
    if (rows.length > 0 && store.state.hosts[0] === host) markDrawn(store, rows);
  }, [store, host, rows, suspended]);

  const toasts = useMemo(() => rows.map((row) => prepare(row, settings)), [rows, settings]);
  return { isActive: view.host === host, opened, toasts };
}
