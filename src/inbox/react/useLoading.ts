// Decides what the list shows about loads from the service, and when it may ask for the next page.
// The inbox's state says only what is loading now. This hook adds the history: whether a first load
// has succeeded, which load failed, and whether pages have stopped bringing rows.
import { useEffect, useRef, useState } from 'react';
import { logError } from '../../toast/core/report';
import type { InboxState, InboxStore } from '../core/types';

/** The next page loads once one of this many last rows is in sight. */
export const ROWS_NEAR_END = 5;
/** After this many loads in a row that bring no row, the list stops asking and offers Retry. */
const MAX_EMPTY_LOADS = 3;

export interface Loading {
  hasRemote: boolean;
  /** What is shown under the list. It stays visible however far the list is scrolled. */
  status: 'loading' | 'error' | 'retrying' | undefined;
  /** Whether a spinner follows the last row. */
  hasSpinnerAtEnd: boolean;
  /** Whether a refresh is under way that no spinner shows. */
  isRefreshing: boolean;
  /**
   * Missing while no page may be loaded. That includes after a failure, or the visible end of the
   * list would ask for the failing page in a loop.
   */
  loadMore: (() => void) | undefined;
  refresh(): void;
  /** Repeats the load that failed. */
  retry(): void;
}

/** What a list shows and does about the loads of its inbox's remote. */
export function useLoading(inbox: InboxStore, state: InboxState): Loading {
  const { items, refreshing, loadingMore, hasMore, error } = state;

  // These hold the inbox instead of `true`, so they reset when the app passes another inbox.
  const [loaded, setLoaded] = useState<InboxStore>();
  const [retried, setRetried] = useState<InboxStore>();
  const [stalled, setStalled] = useState<InboxStore>();
  if (refreshing === false && !error && loaded !== inbox) setLoaded(inbox);
  const hasFailed = Boolean(error || (hasMore && stalled === inbox));

  // The state does not say which load its error is from, so we remember which kind ran last.
  const wasLastLoadAPage = useRef(false);
  useEffect(() => {
    if (refreshing || loadingMore) wasLastLoadAPage.current = !refreshing;
  }, [refreshing, loadingMore]);

  // Only a closed inbox rejects. Any other failure arrives in the state.
  function refresh(): Promise<void> {
    wasLastLoadAPage.current = false;
    return inbox.refresh().catch(logError);
  }

  const emptyLoads = useRef(0);
  async function loadPage(): Promise<void> {
    wasLastLoadAPage.current = true;
    await inbox.loadMore().catch(logError);
    const after = inbox.getState();
    const isEmptyLoad = !after.error && after.items.length <= items.length;
    emptyLoads.current = isEmptyLoad ? emptyLoads.current + 1 : 0;
    setStalled(emptyLoads.current >= MAX_EMPTY_LOADS ? inbox : undefined);
  }

  async function retry(): Promise<void> {
    setRetried(inbox);
    await (hasMore && (wasLastLoadAPage.current || !error) ? loadPage() : refresh());
    setRetried(undefined);
  }

  // Only the first refresh shows a spinner, or an inbox that the app polls would flicker.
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
