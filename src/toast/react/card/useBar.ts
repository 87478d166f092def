import { useRef } from 'react';
import { watchTime } from '../../core/state/hosts';
import type { Store } from '../../core/state/store';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useMotion } from '../useStore';

export interface BarProps {
  progress: 'timer' | number;
  store: Store;
  rowId?: number;
}

/** Animates the bar linearly from one fraction of its width to another. */
export type FillBar = (from: number, to: number, ms: number) => void;

export function fractionOf(progress: BarProps['progress']): number {
  return progress === 'timer' ? 1 : Math.min(Math.max(progress, 0), 1);
}

/** Drives a bar without rendering. `fill` must stay the same between renders. */
export function useBar({ progress, store, rowId }: BarProps, fill: FillBar): void {
  const motion = useMotion(store);
  const stepMs = motion.stack ? motion.fade : 0;
  const lastFraction = useRef(fractionOf(progress));

  useClientLayoutEffect(() => {
    if (progress === 'timer' && rowId !== undefined) {
      return watchTime(store, rowId, ({ share, ms }) => {
        if (ms === Infinity) fill(share, share, 0);
        else fill(share, 0, ms);
      });
    }
    fill(lastFraction.current, fractionOf(progress), stepMs);
    lastFraction.current = fractionOf(progress);
  }, [store, progress, rowId, stepMs, fill]);
}

/**
 * Real progress can be read by a screen reader, but `aria-live="off"` keeps the live region from
 * announcing each step. A timer bar is decorative, so it is hidden.
 */
export function ariaOfBar(progress: BarProps['progress'], label: string): object {
  if (progress === 'timer') return { 'aria-hidden': true };
  return {
    role: 'progressbar',
    'aria-label': label,
    'aria-live': 'off',
    'aria-valuemin': 0,
    'aria-valuemax': 100,
    'aria-valuenow': Math.round(fractionOf(progress) * 100),
  };
}
