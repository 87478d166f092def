import type { ToastPosition } from '../types';
import type { Pose } from './motion';

export const GAP = 8;
const PEEK = 10;
const SHRINK = 0.05;
const DEEPEST_PEEK = 2;
/** Stands in while the platform has measured no row, or has measured them as 0. */
const USUAL_HEIGHT = 52;
/** Makes unfolding always change a row's size, so that the platform measures it afresh. */
const NUDGE = 0.5;
/** How far a row travels as it enters and leaves. */
const TRAVEL = 56;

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
  gap = GAP,
  maxVisible = Infinity,
): Placement[] {
  let front = { y: 0, height: 0 };
  let depth = 0;
  // Toasts tend to be alike, and a right guess means that nothing moves again once it is measured.
  const likely = heights.find(Boolean) ?? USUAL_HEIGHT;

  const placements = heights.map((measured, index): Placement => {
    const height = Math.min(measured || likely, maxHeight);
    const y = index && front.y + front.height + gap;
    const peekHeight = Math.min(heights.length - 1 - index, DEEPEST_PEEK) * PEEK;
    const isVisible = index < maxVisible;
    const fits = isVisible && depth === 0 && y + height + peekHeight <= maxHeight;
    if (index === 0 || (isExpanded && fits)) {
      front = { y, height };
      return { y, scale: 1, opacity: 1 };
    }
    depth += 1;
    const level = Math.min(depth, DEEPEST_PEEK);
    return {
      // Scaling about the centre pulls the far edge in, which the peek has to make up.
      y: front.y + level * (PEEK + (front.height * SHRINK) / 2),
      scale: 1 - level * SHRINK,
      opacity: isVisible && depth <= DEEPEST_PEEK ? 1 : 0,
      // A row keeps its own height until that is known, since folding hides it.
      foldedHeight: measured ? front.height - NUDGE : undefined,
    };
  });

  const shift = position === 'center' ? (front.y + front.height) / 2 : 0;
  return placements.map((placed) => ({ ...placed, y: (placed.y - shift) * growthOf(position) }));
}

/** Where a row comes from and goes to: the front one towards its edge, the others in place. */
export function hiddenPose(pose: Pose, position: ToastPosition, travels: boolean): Pose {
  const travel = travels && position !== 'center' ? TRAVEL * growthOf(position) : 0;
  return { y: pose.y - travel, scale: pose.scale * 0.94, opacity: 0 };
}
