import { isAmount, isObject, keepValid } from '../../core/input/checks';
import { readInsets } from '../../core/input/insets';
import { reserve } from '../../core/state/hosts';
import type { Insets } from '../../core/types';
import { useClientLayoutEffect } from '../useClientLayoutEffect';
import { useStore } from '../useStore';

/**
 * Keeps toasts this much further from the edges while the component is mounted, as for a tab bar.
 *
 * @example
 * useToastInsets({ bottom: 56 });
 */
export function useToastInsets(insets: Partial<Insets>): void {
  const store = useStore();
  const given = keepValid<{ insets: object }>({ insets }, { insets: isObject }, 'argument');
  const { top, bottom, left, right } = readInsets(given.insets, 'insets', isAmount);
  useClientLayoutEffect(
    () => reserve(store, { top, bottom, left, right }),
    [store, top, bottom, left, right],
  );
}
