import type { Store } from '../../core/state/store';
import type { ToastState } from '../../core/types';

// Both renderers mark a row with `data-melba-row`, which is how a DOM event finds its toast.

export function rowElement(layer: Element, rowId: number): HTMLElement | null {
  return layer.querySelector(`[data-melba-row="${rowId}"]`);
}

/** The toast, shown or leaving, whose row holds this node. */
export function closestToast(layer: Element, store: Store, node: unknown): ToastState | undefined {
  const row = (node as Element | null)?.closest?.<HTMLElement>('[data-melba-row]');
  if (!row || !layer.contains(row)) return;
  return store.getSnapshot().view.rows.find(({ rowId }) => String(rowId) === row.dataset.melbaRow);
}
