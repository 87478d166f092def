import type { Insets, Settings } from '../input/settings';
import type { ToastPosition } from '../types';
import { edgeOf } from './stack';

/** The safe area, and the room that a host has. */
export interface Screen extends Insets {
  /** The height of the host. */
  height: number;
  /** How much of that the keyboard covers. */
  keyboard: number;
  /** The insets are a guess, since nothing has reported them. */
  isEstimate?: boolean;
}

/** Where one position's stack may be. */
export interface Area {
  margins: Insets;
  /** How far the keyboard pushes the stack up. */
  lift: number;
  /** The height that the stack may fill. */
  room: number;
}

/** A host with no height of its own still shows a whole card. */
const LEAST_ROOM = 100;

export function areaOf(screen: Screen, { offset }: Settings, position: ToastPosition): Area {
  const margins = {
    top: screen.top + offset.top,
    bottom: screen.bottom + offset.bottom,
    left: screen.left + offset.left,
    right: screen.right + offset.right,
  };
  // The keyboard covers the bottom inset, which must not count twice.
  const covered = Math.max(screen.keyboard - screen.bottom, 0);
  return {
    margins,
    lift: covered * { top: 0, center: 0.5, bottom: 1 }[edgeOf(position)],
    room: Math.max(screen.height - margins.top - margins.bottom - covered, LEAST_ROOM),
  };
}
