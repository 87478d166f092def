import { useMemo, useRef } from 'react';
import { isDoubleTap, type Tap } from '../../toast/core/layout/swipe';
import { attempt } from '../../toast/core/report';
import { useClientLayoutEffect } from '../../toast/react/useClientLayoutEffect';
import type { InboxItem } from '../core/types';
import type { InboxViewProps } from './props';

/** What is read from a browser's or a phone's event. A test tool may give none of it. */
interface InputEvent {
  timeStamp?: number;
  nativeEvent?: {
    pageX?: number;
    pageY?: number;
    timestamp?: number;
    detail?: number;
    pointerType?: string;
  };
}

export interface ItemActions {
  /** For the start of every touch or click in the list. */
  onPointerDown(event: InputEvent): void;
  press(item: InboxItem, event?: InputEvent): void;
  /** `beforeRemove` does not run if the press is ignored as half of a double tap. */
  remove(item: InboxItem, event?: InputEvent, beforeRemove?: () => void): void;
}

/** A press from a key or a screen reader has a `detail` of 0 or no position, and is no tap. */
function tapOf(event: InputEvent | undefined): Tap | undefined {
  const { pageX: x = 0, pageY: y = 0, timestamp, detail } = event?.nativeEvent ?? {};
  if (detail === 0 || !(x || y)) return undefined;
  return { x, y, time: timestamp ?? event?.timeStamp ?? NaN };
}

/**
 * Returns a row's handlers. They stay the same when `onItemPress` changes, so no row renders again.
 */
export function useItemActions({ inbox, onItemPress }: InboxViewProps): ItemActions {
  const latestOnItemPress = useRef(onItemPress);
  useClientLayoutEffect(() => {
    latestOnItemPress.current = onItemPress;
  });
  const lastDown = useRef<{ time?: number; isMouse: boolean }>(undefined);
  const lastRemoval = useRef<Tap>(undefined);

  return useMemo(() => {
    /**
     * Removing a row moves the next under the pointer, so the second half of a double tap is
     * ignored.
     */
    function isRepeatOfRemoval(event: InputEvent | undefined): boolean {
      const [removal, down, tap] = [lastRemoval.current, lastDown.current, tapOf(event)];
      lastRemoval.current = undefined;
      if (!removal || !tap) return false;
      // For a mouse, `detail` counts the clicks, at the double-click speed that the user has set.
      if (down?.isMouse) return Number(event?.nativeEvent?.detail) > 1;
      return isDoubleTap(removal, { ...tap, time: down?.time ?? tap.time });
    }

    // A closed inbox throws, which must not crash a list that is still on screen.
    return {
      onPointerDown({ nativeEvent, timeStamp }) {
        const isMouse = nativeEvent?.pointerType === 'mouse';
        lastDown.current = { time: nativeEvent?.timestamp ?? timeStamp, isMouse };
      },
      press(item, event) {
        if (isRepeatOfRemoval(event)) return;
        attempt(() => inbox.markRead(item.id));
        latestOnItemPress.current?.(item);
      },
      remove(item, event, beforeRemove) {
        if (isRepeatOfRemoval(event)) return;
        lastRemoval.current = tapOf(event);
        beforeRemove?.();
        attempt(() => inbox.remove(item.id));
      },
    };
  }, [inbox]);
}
