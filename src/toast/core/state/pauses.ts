import type { Entry } from './record';
import type { ToastPosition } from '../types';

const TAP_OPEN_TIME = 10_000;

/** Why a stack is held: the mouse, focus, or a finger on the row with that `rowId`. */
export type Hold = 'hover' | 'focus' | number;

/** What the user is doing with one position's stack. */
export interface Attention {
  holds: Set<Hold>;
  /** How much longer a tap keeps the stack open. */
  tapTime: number;
}

export type AttentionByPosition = Map<ToastPosition, Attention>;

const isTouched = ({ holds }: Attention) => [...holds].some((hold) => typeof hold === 'number');

export function opens(attention: Attention): boolean {
  return attention.tapTime > 0 || attention.holds.has('hover') || attention.holds.has('focus');
}

export function pauses(attention: Attention | undefined): boolean {
  return attention !== undefined && (attention.tapTime > 0 || attention.holds.size > 0);
}

/** A click under a hovering mouse is left out, or the stack would stay open after the mouse left. */
export function toggleByTap(attention: Attention): void {
  attention.tapTime = attention.tapTime > 0 || attention.holds.has('hover') ? 0 : TAP_OPEN_TIME;
}

export function timeToFold(attention: Attention): number {
  return attention.tapTime > 0 && !isTouched(attention) ? attention.tapTime : Infinity;
}

export function passTapTime(attention: Attention, ms: number): void {
  if (attention.tapTime <= 0) return;
  attention.tapTime = isTouched(attention) ? TAP_OPEN_TIME : attention.tapTime - ms;
}

/** Ends every pause whose cause has gone, since a removed element reports no release. */
export function releaseOrphans(attention: Attention, onScreen: readonly Entry[]): void {
  if (onScreen.length < 2) attention.tapTime = 0;
  for (const hold of attention.holds) {
    const hasCause = onScreen.some(({ rowId }) => typeof hold !== 'number' || rowId === hold);
    if (!hasCause) attention.holds.delete(hold);
  }
}
