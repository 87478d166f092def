import { useEffect, useRef, useState } from 'react';
import { logError } from '../../toast/core/report';
import type { InboxState, InboxStore } from '../core/types';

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

  // Both name an inbox, so that they do not carry over when the app passes another.
  const [loaded, setLoaded] = useState<InboxStore>();
  const [retried, setRetried] = useState<InboxStore>();
  if (refreshing === false && !error && loaded !== inbox) setLoaded(inbox);

  // The state does not say which load its error is from, so the last one under way is noted.
  const wasPageLast = useRef(false);
  useEffect(() => {
    if (refreshing || loadingMore) wasPageLast.current = !refreshing;
  }, [refreshing, loadingMore]);

  /** Only a closed inbox rejects. Any other failure arrives in the state. */
  function load(isPage: boolean): Promise<void> {
    wasPageLast.current = isPage;
    return (isPage ? inbox.loadMore() : inbox.refresh()).catch(logError);
  }

  // Later refreshes and automatic retries change nothing, or a polled inbox would flicker.
  const isLoading = Boolean(loadingMore || (refreshing && loaded !== inbox));
  function statusOf(): Loading['status'] {
    if (error) return retried === inbox ? 'retrying' : 'error';
    return items.length === 0 && (isLoading || hasMore) ? 'loading' : undefined;
  }
  const status = statusOf();
  const hasSpinnerAtEnd = isLoading && !status;

  return {
    hasRemote: refreshing !== undefined,
    status,
    hasSpinnerAtEnd,
    isRefreshing: Boolean(refreshing) && (status ? status === 'error' : !hasSpinnerAtEnd),
    loadMore: hasMore && !refreshing && !loadingMore && !error ? () => void load(true) : undefined,
    refresh: () => void load(false),
    retry() {
      setRetried(inbox);
      void load(wasPageLast.current && Boolean(hasMore)).then(() => setRetried(undefined));
    },
  };
}
