import { useEffect, useRef } from 'react';
import type { GestureResponderEvent } from 'react-native';
import type { Store } from '../../core/state/store';
import { beginTap, endTap, hold, release } from '../../core/state/userActions';
import type { RowInput } from './useRowInput.web';
import { watchRemoval } from './watchRemoval';

/** Holds the row while a field or a button in it has the focus. */
function useFocusHold(store: Store, rowId: number): object {
  const focused = useRef<{ target: unknown; stop(): void }>(undefined);

  function letGo(): void {
    focused.current?.stop();
    focused.current = undefined;
    release(store, 'focus', rowId);
  }

  // eslint-disable-next-line react-hooks/exhaustive-deps -- `letGo` reads only these and a ref
  useEffect(() => letGo, [store, rowId]);

  return {
    onFocusCapture(event: { target: unknown }) {
      focused.current?.stop();
      focused.current = { target: event.target, stop: watchRemoval(event, letGo) };
      hold(store, 'focus', rowId);
    },
    onBlurCapture({ target }: { target: unknown }) {
      if (!focused.current || focused.current.target !== target) return;
      focused.current.stop();
      // The focus may be on its way to another field of this toast.
      const timer = setTimeout(letGo, 0);
      focused.current.stop = () => clearTimeout(timer);
    },
  };
}

export function useRowInput(store: Store, rowId: number): RowInput {
  const isHeldBack = useRef(false);

  return {
    props: {
      ...useFocusHold(store, rowId),
      // By taking the touch, the row keeps the second half of a double tap from its content.
      onStartShouldSetResponderCapture({ nativeEvent }: GestureResponderEvent) {
        const { pageX: x, pageY: y, timestamp } = nativeEvent;
        return (isHeldBack.current = !beginTap(store, rowId, { x, y }, timestamp));
      },
      // This comes after `onPress`.
      onTouchEndCapture({ nativeEvent }: GestureResponderEvent) {
        if (!isHeldBack.current) endTap(store, nativeEvent.timestamp);
        isHeldBack.current = false;
      },
    },
    isHeldBack: () => isHeldBack.current,
  };
}
