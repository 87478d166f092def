import { useEffect, useRef, useState } from 'react';
import { logError } from '../../toast/core/report';
import type { InboxState, InboxStore } from '../core/types';

/** The next page loads once one of this many last rows is in sight. */
export const ROWS_NEAR_END = 5;
/** After this many loads in a row that bring no row, the list stops asking and offers Retry. */
const MAX_FRUITLESS_LOADS = 3;

export interface Loading {
  hasRemote: boolean;
  /** What stands under the list, in sight however far that is scrolled. */
  status: 'loading' | 'error' | 'retrying' | undefined;
  /** Whether a spinner follows the last row. */
  hasSpinnerAtEnd: boolean;
  /** Whether a refresh is under way that no spinner shows. */
  isRefreshing: boolean;
  /** Missing while a page must not be asked for. That includes after a failure, so none loops. */
  loadMore: (() => void) | undefined;
  refresh(): void;
  /** Repeats the load that failed. */
  retry(): void;
}

/** What a list shows and does about the loads of its inbox's remote. */
export function useLoading(inbox: InboxStore, state: InboxState): Loading {
  const { items, refreshing, loadingMore, hasMore, error } = state;

  // Each names an inbox, so that it does not carry over when the app passes another.
  const [loaded, setLoaded] = useState<InboxStore>();
  const [retried, setRetried] = useState<InboxStore>();
  const [stalled, setStalled] = useState<InboxStore>();
  if (refreshing === false && !error && loaded !== inbox) setLoaded(inbox);
  const hasFailed = Boolean(error || (hasMore && stalled === inbox));

  // The state does not say which load its error is from, so the last one under way is noted.
  const wasPageLast = useRef(false);
  useEffect(() => {
    if (refreshing || loadingMore) wasPageLast.current = !refreshing;
  }, [refreshing, loadingMore]);

  // Only a closed inbox rejects. Any other failure arrives in the state.
  function refresh(): Promise<void> {
    wasPageLast.current = false;
    return inbox.refresh().catch(logError);
  }

  const fruitlessLoads = useRef(0);
  async function loadPage(): Promise<void> {
    wasPageLast.current = true;
    await inbox.loadMore().catch(logError);
    const after = inbox.getState();
    const isFruitless = !after.error && after.items.length <= items.length;
    fruitlessLoads.current = isFruitless ? fruitlessLoads.current + 1 : 0;
    setStalled(fruitlessLoads.current >= MAX_FRUITLESS_LOADS ? inbox : undefined);
  }

  async function retry(): Promise<void> {
    setRetried(inbox);
    await (hasMore && (wasPageLast.current || !error) ? loadPage() : refresh());
    setRetried(undefined);
  }

  // Later refreshes and automatic retries change nothing, or a polled inbox would flicker.
  const isLoading = Boolean(loadingMore || (refreshing && loaded !== inbox));
  function statusOf(): Loading['status'] {
    if (hasFailed) return retried === inbox ? 'retrying' : 'error';
    return items.length === 0 && (isLoading || hasMore) ? 'loading' : undefined;
  }
  const status = statusOf();
  const hasSpinnerAtEnd = isLoading && !status;
  const mayLoadMore = hasMore && !refreshing && !loadingMore && !hasFailed;

  return {
    hasRemote: refreshing !== undefined,
    status,
    hasSpinnerAtEnd,
    isRefreshing: Boolean(refreshing) && (status ? status === 'error' : !hasSpinnerAtEnd),
    loadMore: mayLoadMore ? () => void loadPage() : undefined,
    refresh: () => void refresh(),
    retry: () => void retry(),
  };
}
