// Lays out the toasts at one position. `useStack` gathers what the layout depends on, `orderToasts`
// puts the toasts in order from the front of the stack to the back, and `layOutRows` turns that
// order into each row's props. The geometry itself is in core/layout/stack.ts.
//
// A row's height is known only after it has rendered. So it is first placed with an estimate, and
// the stack renders again only if the measured height moves a row.
import { useCallback, useRef, useState, type RefObject } from 'react';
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
  /** Moves the whole stack above the keyboard. */
  lift: Move;
}

/** What decides where the rows of a stack go, besides the toasts themselves. */
interface Layout {
  position: ToastPosition;
  isExpanded: boolean;
  maxHeight: number;
  maxVisible: number;
  gap: Settings['gap'];
  /** The measured height of each row, by row id. */
  heights: ReadonlyMap<number, number>;
  /** The ids of the rows that are touched, hovered or focused. */
  inUse: readonly number[];
  /** The ids of the rows whose content is suspended. */
  suspended: readonly number[];
}

type Toasts = readonly ToastState[];

const FRONT_Z_INDEX = 1000;

export function positionsOf({ toasts }: HostView): ToastPosition[] {
  return [...new Set(toasts.map(({ position }) => position))].sort();
}

/** A leaving row gives up its space at once. A suspended row shows nothing, so it takes none. */
function takesSpace({ isExiting, rowId }: ToastState, suspended: readonly number[]): boolean {
  return !isExiting && !suspended.includes(rowId);
}

const pinnedOf = (toasts: Toasts) => toasts.filter(({ pinned }) => pinned);
const unpinnedOf = (toasts: Toasts) => toasts.filter(({ pinned }) => !pinned);

/**
 * How many rows are visible, counted from the front. Pinned toasts do not count towards
 * `maxVisible`, and the limit grows to include the last toast that is pinned or in use.
 */
function countVisible(ordered: Toasts, { maxVisible, inUse }: Layout): number {
  const rowsUpToEach = ordered.map(({ rowId, pinned }, index) =>
    pinned || inUse.includes(rowId) ? index + 1 : 0,
  );
  return Math.max(maxVisible + pinnedOf(ordered).length, ...rowsUpToEach);
}

function placeToasts(ordered: Toasts, layout: Layout): Placement[] {
  const { position, isExpanded, maxHeight, gap } = layout;
  const heights = ordered.map(({ rowId }) => layout.heights.get(rowId));
  return placeRows(heights, position, isExpanded, maxHeight, gap, countVisible(ordered, layout));
}

/**
 * Pinned toasts go first, at the screen's edge, so that they keep still as others come and go. If
 * that would fold the first of the others, as on a short screen, the others go first: they will
 * time out, while a pinned toast can still be read afterwards.
 */
function orderToasts(toasts: Toasts, layout: Layout): Toasts {
  const [pinned, others] = [pinnedOf(toasts), unpinnedOf(toasts)];
  const pinnedFirst = [...pinned, ...others];
  if (pinned.length === 0 || others.length === 0) return pinnedFirst;
  const isFirstOtherFolded = placeToasts(pinnedFirst, layout)[pinned.length]!.scale < 1;
  return isFirstOtherFolded ? [...others, ...pinned] : pinnedFirst;
}

/** Returns the rows in the order of `toasts`. `zIndex` decides which is in front. */
function layOutRows(toasts: Toasts, layout: Layout, onMeasure: RowProps['onMeasure']): RowProps[] {
  const { heights, maxHeight, suspended } = layout;
  const ordered = orderToasts(toasts, layout);
  const staying = ordered.filter((toast) => takesSpace(toast, suspended));
  // The staying rows are placed as if the others had gone, so they close the gap at once. A leaving
  // or suspended row gets the place that it has when every row is counted.
  const amongStaying = placeToasts(staying, layout);
  const amongAll = placeToasts(ordered, layout);

  return toasts.map((toast) => {
    const index = ordered.indexOf(toast);
    const stayingIndex = staying.indexOf(toast);
    const isStaying = stayingIndex >= 0;
    const isSuspended = !isStaying && !toast.isExiting;
    const placement = isStaying ? amongStaying[stayingIndex]! : amongAll[index]!;
    return {
      ...placement,
      opacity: isSuspended ? 0 : placement.opacity,
      toast,
      isFront: (isStaying ? stayingIndex : index) === 0,
      zIndex: FRONT_Z_INDEX - index,
      scrollHeight: (heights.get(toast.rowId) ?? 0) > maxHeight ? maxHeight : undefined,
      onMeasure,
    };
  });
}

/** Tells whether the rendered rows are where the heights now known would put them. */
type IsInPlace = (() => boolean) | undefined;

/**
 * Keeps the height of each row, by row id. A new row is usually as tall as was estimated, so a
 * measurement causes a render only if it fails the check that the caller puts in the ref.
 */
function useHeights(): [Map<number, number>, RowProps['onMeasure'], RefObject<IsInPlace>] {
  // The map is changed in place. A new array around it is what makes React render.
  const [[heights], setHeights] = useState([new Map<number, number>()] as const);
  const isInPlaceRef = useRef<IsInPlace>(undefined);

  const onMeasure = useCallback(
    (rowId: number, height: number) => {
      if (!(height > 0)) return;
      heights.set(rowId, height);
      if (!isInPlaceRef.current?.()) setHeights([heights]);
    },
    [heights],
  );

  return [heights, onMeasure, isInPlaceRef];
}

export function useStack({ view, position, screen, settings }: StackProps): Stack {
  const store = useStore();
  const { stack: spring, fade } = useMotion(store);
  const system = useSystemState(store);
  const suspended = useSnapshot(store, (snapshot) => snapshot.view.suspended);
  const { gap, maxVisible = Infinity } = settings;
  // Only `maxVisible` depends on the rows in use, so without it a touch or hover causes no render.
  const inUse = useSnapshot(store, (snapshot) => (maxVisible < Infinity ? snapshot : EMPTY).inUse);
  const [heights, onMeasure, isInPlaceRef] = useHeights();

  const toasts = view.toasts.filter((toast) => toast.position === position);
  // One toast's `offset` applies to the whole stack: that of the first toast that takes space.
  const pinnedFirst = [...pinnedOf(toasts), ...unpinnedOf(toasts)];
  const first = pinnedFirst.find((toast) => takesSpace(toast, suspended)) ?? pinnedFirst[0];
  const { margins, lift, maxHeight } = areaOf(screen, settings, position, first?.offset);
  const isExpanded = view.opened.includes(position) || isAlwaysExpanded(toasts, settings, system);

  const layout = { position, isExpanded, maxHeight, maxVisible, gap, heights, inUse, suspended };
  const rows = layOutRows(toasts, layout, onMeasure);

  useClientLayoutEffect(() => {
    isInPlaceRef.current = () =>
      layOutRows(toasts, layout, onMeasure).every((row, index) => isSameRow(rows[index]!, row));
    // Forgets the heights of rows that have been removed.
    heights.forEach((_, id) => toasts.some(({ rowId }) => rowId === id) || heights.delete(id));
  });

  return { rows, isExpanded, margins, lift: { to: { y: -lift }, spring, fade } };
}
