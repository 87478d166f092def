import type { Settings } from '../../core/input/settings';
import type { Move } from '../../core/layout/motion';
import { areaOf, type Screen } from '../../core/layout/screen';
import { placeRows, type Placement } from '../../core/layout/stack';
import { EMPTY } from '../../core/state/snapshot';
import { isAlwaysExpanded } from '../../core/state/state';
import type { Insets, ToastPosition, ToastState } from '../../core/types';
import { isSameRow, type RowProps } from '../row/useRow';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useMotion, useSnapshot, useStore, useSystemState } from '../useStore';
import { useHeights } from './useHeights';
import type { HostView } from './useHost';

export interface StackProps {
  view: HostView;
  position: ToastPosition;
  screen: Screen;
  settings: Settings;
}

interface Stack {
  rows: RowProps[];
  isExpanded: boolean;
  margins: Insets;
  /** Takes the whole stack above the keyboard. */
  lift: Move;
}

const FRONT_Z_INDEX = 1000;

export function positionsOf({ toasts }: HostView): ToastPosition[] {
  return [...new Set(toasts.map(({ position }) => position))].sort();
}

/** Lays out one position's rows from the heights that they report. */
export function useStack({ view, position, screen, settings }: StackProps): Stack {
  const store = useStore();
  const { stack: spring, fade } = useMotion(store);
  const system = useSystemState(store);
  const suspended = useSnapshot(store, (snapshot) => snapshot.view.suspended);
  const { maxVisible = Infinity } = settings;
  const inUse = useSnapshot(store, (snapshot) => (maxVisible < Infinity ? snapshot : EMPTY).inUse);
  const [heights, onMeasure, isInPlaceRef] = useHeights();

  const all = view.toasts.filter((toast) => toast.position === position);
  // A row whose content is suspended shows nothing, so it must not cover the others.
  const isStaying = ({ isExiting, rowId }: ToastState) => !isExiting && !suspended.includes(rowId);
  const pinned = all.filter((toast) => toast.pinned);
  const others = all.filter((toast) => !toast.pinned);
  const pinnedFirst = [...pinned, ...others];
  const { margins, lift, maxHeight } = areaOf(
    screen,
    settings,
    position,
    (pinnedFirst.find(isStaying) ?? pinnedFirst[0])?.offset,
  );
  const isExpanded = view.opened.includes(position) || isAlwaysExpanded(all, settings, system);

  function place(ordered: typeof all): Placement[] {
    const rowHeights = ordered.map(({ rowId }) => heights.get(rowId));
    // Neither a pinned toast nor one that is in use is put out of sight.
    const limit = Math.max(
      maxVisible + ordered.filter((toast) => toast.pinned).length,
      ...ordered.map(({ rowId, pinned }, index) =>
        pinned || inUse.includes(rowId) ? index + 1 : 0,
      ),
    );
    return placeRows(rowHeights, position, isExpanded, maxHeight, settings.gap, limit);
  }

  function layOut(): RowProps[] {
    // Pinned toasts lie at the edge, so that they keep still as others come and go. On a screen too
    // short for both, the others go first, since a pinned toast can still be read afterwards.
    const isTooShort = pinned[0] && others[0] && place(pinnedFirst)[pinned.length]!.scale < 1;
    const ordered = isTooShort ? [...others, ...pinned] : pinnedFirst;
    const staying = ordered.filter(isStaying);

    // The rows that stay close ranks at once. A leaving row fades where it stands among them all.
    const amongAll = place(ordered);
    const amongStaying = place(staying);
    return all.map((toast): RowProps => {
      const index = ordered.indexOf(toast);
      const depth = staying.indexOf(toast);
      const placement = amongStaying[depth] ?? amongAll[index]!;
      return {
        ...placement,
        opacity: depth < 0 && !toast.isExiting ? 0 : placement.opacity,
        toast,
        isFront: (depth < 0 ? index : depth) === 0,
        zIndex: FRONT_Z_INDEX - index,
        scrollHeight: (heights.get(toast.rowId) ?? 0) > maxHeight ? maxHeight : undefined,
        onMeasure,
      };
    });
  }

  const rows = layOut();
  useClientLayoutEffect(() => {
    isInPlaceRef.current = () => layOut().every((row, index) => isSameRow(rows[index]!, row));
    heights.forEach((_, id) => all.some(({ rowId }) => rowId === id) || heights.delete(id));
  });

  return {
    rows,
    isExpanded,
    margins,
    lift: { to: { y: -lift }, spring, fade },
  };
}
