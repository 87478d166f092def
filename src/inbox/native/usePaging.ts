import { useCallback, useEffect, useRef, type RefObject } from 'react';
import { Platform } from 'react-native';
import { watchListEnd } from '../browser/panel';
import type { InboxView } from '../react/useInboxView';
import { ROWS_NEAR_END } from '../react/useLoading';

type OnViewable = (info: { viewableItems: { index?: number | null }[] }) => void;

/**
 * Loads the next page near the end of the list, and returns the FlatList's
 * `onViewableItemsChanged`.
 *
 * `onEndReached` is not used. It can miss a page that is too short to scroll
 * (https://github.com/facebook/react-native/issues/30997), and it does not fire again when a load
 * becomes possible later, as after a refresh.
 */
export function usePaging(
  { items, loadMore }: InboxView,
  withinPanel: RefObject<HTMLElement | null>,
): OnViewable {
  const lastVisibleIndex = useRef(-1);
  const latestCheck = useRef<() => void>(undefined);

  useEffect(() => {
    let stopWatching: (() => void) | undefined;
    function check(): void {
      if (!loadMore || lastVisibleIndex.current < items.length - ROWS_NEAR_END) return;
      // In react-native-web, if the page scrolls and not the list, a FlatList reports all its rows
      // as visible and would load every page. So there an `IntersectionObserver` has to confirm it.
      if (Platform.OS !== 'web') return loadMore();
      stopWatching?.();
      stopWatching = watchListEnd(withinPanel.current, loadMore);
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
    lastVisibleIndex.current = viewableItems[viewableItems.length - 1]?.index ?? -1;
    latestCheck.current?.();
  }, []);
}
