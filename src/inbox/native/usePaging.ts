import { useCallback, useEffect, useRef, type RefObject } from 'react';
import { Platform } from 'react-native';
import { watchEnd } from '../browser/watchEnd';
import type { InboxView } from '../react/useInboxView';
import { ROWS_NEAR_END } from '../react/useLoading';

type OnViewable = (info: { viewableItems: { index?: number | null }[] }) => void;

/**
 * Loads the next page near the end of the list, and returns the FlatList's `onViewableItemsChanged`.
 * Its `onEndReached` would not do: that can miss a page too short to scroll, and does not fire again
 * when a load becomes possible.
 */
export function usePaging(
  { items, loadMore }: InboxView,
  withinPanel: RefObject<HTMLElement | null>,
): OnViewable {
  const lastIndexInSight = useRef(-1);
  const latestCheck = useRef<() => void>(undefined);

  useEffect(() => {
    let stopWatching: (() => void) | undefined;
    function check(): void {
      if (!loadMore || lastIndexInSight.current < items.length - ROWS_NEAR_END) return;
      // Where it is the web page that scrolls, a FlatList believes that all its rows are in sight.
      if (Platform.OS !== 'web') return loadMore();
      stopWatching?.();
      stopWatching = watchEnd(withinPanel.current, loadMore);
    }
    check();
    latestCheck.current = check;
    return () => {
      latestCheck.current = undefined;
      stopWatching?.();
    };
  }, [items, loadMore, withinPanel]);

  // A FlatList does not allow this callback to change.
  return useCallback(({ viewableItems }) => {
    lastIndexInSight.current = viewableItems[viewableItems.length - 1]?.index ?? -1;
    latestCheck.current?.();
  }, []);
}
