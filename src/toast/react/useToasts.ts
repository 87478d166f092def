import { useMemo, useSyncExternalStore } from 'react';
import { reuse } from '../core/reuse';
import { EMPTY, type Store } from '../core/state/store';
import { textOf } from '../core/input/text';
import type { ToastState } from '../core/types';
import { useStore } from './useStore';

export type ToastSummary = Pick<
  ToastState,
  'id' | 'type' | 'title' | 'description' | 'count' | 'status'
>;

/**
 * Compares by text, not by identity. A component that reads the list and also renders a `<Toast>`
 * with inline props would otherwise re-render without end.
 */
function createReader(store: Store): () => readonly ToastSummary[] {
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

/** Returns the open toasts, shown or waiting, newest first. */
export function useToasts(): readonly ToastSummary[] {
  const store = useStore();
  const read = useMemo(() => createReader(store), [store]);
  return useSyncExternalStore(store.subscribe, read, () => EMPTY.toasts);
}
