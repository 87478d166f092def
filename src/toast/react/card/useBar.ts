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

/** Fills the bar from one share to another at a steady pace. */
export type FillBar = (from: number, to: number, ms: number) => void;

export function shareOf(progress: BarProps['progress']): number {
  return progress === 'timer' ? 1 : Math.min(Math.max(progress, 0), 1);
}

/** Drives a bar without rendering. `fill` must stay the same between renders. */
export function useBar({ progress, store, rowId }: BarProps, fill: FillBar): void {
  const motion = useMotion(store);
  const stepTime = motion.stack ? motion.fade : 0;
  const lastShare = useRef(shareOf(progress));

  useClientLayoutEffect(() => {
    if (progress === 'timer' && rowId !== undefined) {
      return watchTime(store, rowId, ({ share, ms }) => {
        if (ms === Infinity) fill(share, share, 0);
        else fill(share, 0, ms);
      });
    }
    fill(lastShare.current, shareOf(progress), stepTime);
    lastShare.current = shareOf(progress);
  }, [store, progress, rowId, stepTime, fill]);
}

/** Real progress can be read out, but is no news. A timer is decoration. */
export function ariaOfBar(progress: BarProps['progress'], label: string): object {
  if (progress === 'timer') return { 'aria-hidden': true };
  return {
    role: 'progressbar',
    'aria-label': label,
    'aria-live': 'off',
    'aria-valuemin': 0,
    'aria-valuemax': 100,
    'aria-valuenow': Math.round(shareOf(progress) * 100),
  };
}
