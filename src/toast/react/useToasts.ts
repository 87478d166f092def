// A file of its own, so that on a phone it can be imported without a renderer (tsdown.config.mjs).
import { useMemo } from 'react';
import type { ToastSummary } from '../core/state/snapshot';
import { withRenderedText } from './renderText';
import { useSnapshot, useStore } from './useStore';

/**
 * Returns the open toasts, shown or waiting, newest first.
 *
 * @example
 * const isBusy = useToasts().some(({ type }) => type === 'loading');
 */
export function useToasts(): readonly ToastSummary[] {
  const toasts = useSnapshot(useStore(), ({ summaries }) => summaries);
  return useMemo(() => toasts.map(withRenderedText), [toasts]);
}
