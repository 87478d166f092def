// Lays out the rows of one stack. Every row is anchored at the stack's edge and moved from there by
// a transform. In a folded stack, the rows behind the front one shrink and show only a strip, the
// peek. Lengths are in points, which are CSS pixels in a browser.
import type { ToastPosition } from '../types';
import type { Pose } from './motion';

export const DEFAULT_GAP_PT = 8;
/** How much of a folded row shows beyond the row in front of it. */
const PEEK_PT = 10;
/** How much smaller each folded row is than the row in front of it. */
const SCALE_STEP = 0.05;
const MAX_PEEKING_ROWS = 2;
/** Used until the platform has measured a row as more than 0. */
const ESTIMATED_HEIGHT_PT = 52;
/**
 * A folded row is this much shorter than the front row. Unfolding then changes its size even if the
 * two are equally tall, so the platform fires a layout event and the row is measured again.
 */
const REMEASURE_DELTA_PT = 0.5;
/** How far a row travels as it enters and leaves. */
const SLIDE_DISTANCE_PT = 56;
const HIDDEN_SCALE = 0.94;

export interface Placement extends Pose {
  /** Set for a row that is folded behind another, whose height it takes. */
  foldedHeight?: number;
}

export function edgeOf(position: ToastPosition): 'top' | 'bottom' | 'center' {
  return position.split('-')[0] as 'top' | 'bottom' | 'center';
}

export function sideOf(position: ToastPosition): 'left' | 'right' | undefined {
  return position.split('-')[1] as 'left' | 'right' | undefined;
}

/** 1 where a stack grows downwards, -1 where it grows upwards. */
function growthOf(position: ToastPosition): number {
  return edgeOf(position) === 'bottom' ? -1 : 1;
}

/**
 * Places rows, given front first, by how far each moves from the stack's anchor. An open stack
 * lays out as many as fit in `maxHeight`, and folds the rest behind the last of those. Rows beyond
 * `maxVisible` are folded and out of sight.
 */
export function placeRows(
  heights: readonly (number | undefined)[],
  position: ToastPosition,
  isExpanded: boolean,
  maxHeight: number,
  gap = DEFAULT_GAP_PT,
  maxVisible = Infinity,
): Placement[] {
  let front = { y: 0, height: 0 };
  let depth = 0;
  // Toasts tend to be equally tall, so an unmeasured row is given the height of a measured one. If
  // that is right, nothing moves when its measurement arrives.
  const estimate = heights.find(Boolean) ?? ESTIMATED_HEIGHT_PT;

  const placements = heights.map((measured, index): Placement => {
    const height = Math.min(measured || estimate, maxHeight);
    const y = index && front.y + front.height + gap;
    const peekHeight = Math.min(heights.length - 1 - index, MAX_PEEKING_ROWS) * PEEK_PT;
    const isVisible = index < maxVisible;
    const fits = isVisible && depth === 0 && y + height + peekHeight <= maxHeight;
    if (index === 0 || (isExpanded && fits)) {
      front = { y, height };
      return { y, scale: 1, opacity: 1 };
    }
    depth += 1;
    const level = Math.min(depth, MAX_PEEKING_ROWS);
    return {
      // Scaling about the centre pulls the far edge in, so that distance is added to the peek.
      y: front.y + level * (PEEK_PT + (front.height * SCALE_STEP) / 2),
      scale: 1 - level * SCALE_STEP,
      opacity: isVisible && depth <= MAX_PEEKING_ROWS ? 1 : 0,
      // An unmeasured row is not given a height, or its natural height could never be measured.
      foldedHeight: measured ? front.height - REMEASURE_DELTA_PT : undefined,
    };
  });

  const shift = position === 'center' ? (front.y + front.height) / 2 : 0;
  return placements.map((placed) => ({ ...placed, y: (placed.y - shift) * growthOf(position) }));
}

/**
 * The pose that a row enters from and exits to. If it `travels`, it also slides towards its edge.
 */
export function hiddenPose(pose: Pose, position: ToastPosition, travels: boolean): Pose {
  const travel = travels && position !== 'center' ? SLIDE_DISTANCE_PT * growthOf(position) : 0;
  return { y: pose.y - travel, scale: pose.scale * HIDDEN_SCALE, opacity: 0 };
}
