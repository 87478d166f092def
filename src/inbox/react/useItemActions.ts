import { useMemo, useRef } from 'react';
import { isDoubleTap, type Tap } from '../../toast/core/layout/doubleTap';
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
  /** `beforeRemove` runs only if the item is to go. */
  remove(item: InboxItem, event?: InputEvent, beforeRemove?: () => void): void;
}

/** A press from a key or a screen reader has a `detail` of 0 or no position, and is no tap. */
function tapOf(event: InputEvent | undefined): Tap | undefined {
  const { pageX: x = 0, pageY: y = 0, timestamp, detail } = event?.nativeEvent ?? {};
  if (detail === 0 || !(x || y)) return undefined;
  return { x, y, time: timestamp ?? event?.timeStamp ?? NaN };
}

/** Returns what a row can do. It outlasts a new `onItemPress`, so that no row renders for one. */
export function useItemActions({ inbox, onItemPress }: InboxViewProps): ItemActions {
  const latestOnItemPress = useRef(onItemPress);
  useClientLayoutEffect(() => {
    latestOnItemPress.current = onItemPress;
  });
  const lastDown = useRef<{ time?: number; isMouse: boolean }>(undefined);
  const lastRemoval = useRef<Tap>(undefined);

  return useMemo(() => {
    /** A removal moves another row under the pointer, which a double tap was not meant for. */
    function isRepeatOfRemoval(event: InputEvent | undefined): boolean {
      const [removal, down, tap] = [lastRemoval.current, lastDown.current, tapOf(event)];
      lastRemoval.current = undefined;
      if (!removal || !tap) return false;
      // The system counts a mouse's clicks, at the speed that the user has set.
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
