import { textOf } from '../input/text';
import { reuse } from '../reuse';
import type { ToastState } from '../types';
import { EMPTY, type Store } from './store';

export type ToastSummary = Pick<
  ToastState,
  'id' | 'type' | 'title' | 'description' | 'count' | 'status'
>;

/**
 * Returns a function that lists the open toasts. It compares by text, not by identity, or a
 * component that reads the list and also renders a `<Toast>` with inline props would never rest.
 */
export function createSummaryReader(store: Store): () => readonly ToastSummary[] {
  let toasts = EMPTY.toasts;
  let facts: unknown[] = [];
  let summaries: readonly ToastSummary[] = toasts;

  return () => {
    if (toasts === store.getSnapshot().toasts) return summaries;
    toasts = store.getSnapshot().toasts;
    const next = toasts.map(({ id, type, title, description, count, status }) => {
      return { id, type, title, description, count, status };
    });
    const nextFacts = next.flatMap((summary) => Object.values(summary).map(textOf));
    if (reuse(facts, nextFacts) !== facts) summaries = next;
    facts = nextFacts;
    return summaries;
  };
}
