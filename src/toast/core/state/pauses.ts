import type { ToastPosition } from '../types';
import type { ToastRecord } from './record';

const TAP_OPEN_TIME = 10_000;

/** Why a stack is held: the mouse, focus, or a finger on the row with that `rowId`. */
export type Hold = 'hover' | 'focus' | number;

/** What the user is doing that stops the time of one position's stack, and may open it. */
export interface Pause {
  holds: Set<Hold>;
  /** How much longer a tap keeps the stack open. */
  tapTime: number;
}

export type PausesByPosition = Map<ToastPosition, Pause>;

const isTouched = ({ holds }: Pause) => [...holds].some((hold) => typeof hold === 'number');

export function isExpanded(pause: Pause): boolean {
  return pause.tapTime > 0 || pause.holds.has('hover') || pause.holds.has('focus');
}

export function isPaused(pause: Pause | undefined): boolean {
  return pause !== undefined && (pause.tapTime > 0 || pause.holds.size > 0);
}

/** A click under a hovering mouse is left out, or the stack would stay open after the mouse left. */
export function toggleByTap(pause: Pause): void {
  pause.tapTime = pause.tapTime > 0 || pause.holds.has('hover') ? 0 : TAP_OPEN_TIME;
}

export function timeToFold(pause: Pause): number {
  return pause.tapTime > 0 && !isTouched(pause) ? pause.tapTime : Infinity;
}

export function passTapTime(pause: Pause, ms: number): void {
  if (pause.tapTime <= 0) return;
  pause.tapTime = isTouched(pause) ? TAP_OPEN_TIME : pause.tapTime - ms;
}

/** Ends every pause whose cause has gone, since a removed element reports no release. */
export function releaseOrphans(pause: Pause, onScreen: readonly ToastRecord[]): void {
  if (onScreen.length < 2) pause.tapTime = 0;
  for (const hold of pause.holds) {
    const hasCause = onScreen.some(({ rowId }) => typeof hold !== 'number' || rowId === hold);
    if (!hasCause) pause.holds.delete(hold);
  }
}
