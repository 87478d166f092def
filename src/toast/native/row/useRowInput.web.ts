import type { Store } from '../../core/state/store';

/** How a row follows the focus, and holds back the second half of a double tap. */
export interface RowInput {
  props?: object;
  /** Whether the touch that is under way must press nothing. */
  isHeldBack(): boolean;
}

/** In a browser, the layer around the rows does both. */
export function useRowInput(_store: Store, _rowId: number): RowInput {
  return { isHeldBack: () => false };
}
