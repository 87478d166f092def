import { useEffect, useState, type RefObject } from 'react';
import { Platform } from 'react-native';
import { watchEnd } from '../browser/watchEnd';
import type { InboxView } from '../react/useInboxView';

/**
 * Loads the next page near the end of the list, and returns the FlatList's `onEndReached`. That
 * fires once for each length, even if no page can be loaded just then, so the call is remembered.
 */
export function usePaging(
  { items, loadMore }: InboxView,
  withinPanel: RefObject<HTMLElement | null>,
): () => void {
  const [reached, setReached] = useState({ count: 0 });
  const isNearEnd = items.length === 0 || items.length === reached.count;

  useEffect(() => {
    if (!isNearEnd || !loadMore) return;
    // Where it is the web page that scrolls, a FlatList believes that all its rows are in sight.
    return Platform.OS === 'web' ? watchEnd(withinPanel.current, loadMore) : loadMore();
  }, [isNearEnd, loadMore, withinPanel]);

  return () => setReached({ count: items.length });
}
