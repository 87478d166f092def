import { useEffect, useRef, type ReactNode } from 'react';
import { Pressable, type GestureResponderEvent } from 'react-native';
import type { Store } from '../../core/state/store';
import { beginTap, endTap, hold, release } from '../../core/state/userActions';
import { useStore } from '../../react/useStore';
import { directionOf } from '../commonStyles';
import { usePress } from '../usePress';
import type { PressAreaProps } from './PressArea.web';
import { watchRemoval } from './watchRemoval';

/** Holds the row while a field or a button in it has the focus. */
function useFocusHold(store: Store, rowId: number): object {
  const focused = useRef<{ target: unknown; stop(): void }>(undefined);

  function releaseHold(): void {
    focused.current?.stop();
    focused.current = undefined;
    release(store, 'focus', rowId);
  }

  // eslint-disable-next-line react-hooks/exhaustive-deps -- `releaseHold` reads only these and a ref
  useEffect(() => releaseHold, [store, rowId]);

  return {
    onFocusCapture(event: { target: unknown }) {
      focused.current?.stop();
      focused.current = { target: event.target, stop: watchRemoval(event, releaseHold) };
      hold(store, 'focus', rowId);
    },
    onBlurCapture({ target }: { target: unknown }) {
      if (!focused.current || focused.current.target !== target) return;
      focused.current.stop();
      // The focus may be on its way to another field of this toast.
      const timer = setTimeout(releaseHold, 0);
      focused.current.stop = () => clearTimeout(timer);
    },
  };
}

/** The part of a row that is pressed, focused and read out. */
export function PressArea({
  toast,
  row,
  dir,
  style,
  onHeight,
  children,
}: PressAreaProps): ReactNode {
  const store = useStore();
  /** The touch that is under way is the second half of a double tap on another toast. */
  const isIgnored = useRef(false);
  const press = usePress(() => isIgnored.current || row.onTap());

  // The row captures an ignored touch, so that the buttons in its content do not get it either.
  function capturesTouch({ nativeEvent }: GestureResponderEvent): boolean {
    const { pageX: x, pageY: y, timestamp } = nativeEvent;
    return (isIgnored.current = !beginTap(store, toast.rowId, { x, y }, timestamp));
  }

  // This runs after `onPress`, so `isIgnored` is still set when the press is handled.
  function onTouchEnd({ nativeEvent }: GestureResponderEvent): void {
    if (!isIgnored.current) endTap(store, nativeEvent.timestamp);
    isIgnored.current = false;
  }

  return (
    <Pressable
      {...press}
      {...useFocusHold(store, toast.rowId)}
      onLongPress={row.onLongPress}
      onStartShouldSetResponderCapture={capturesTouch}
      onTouchEndCapture={onTouchEnd}
      // An accessible row would hide its buttons from VoiceOver. The escape gesture bubbles up to it,
      // and goes on to the app if it is not handled.
      accessible={false}
      focusable={false}
      onAccessibilityEscape={toast.dismissible === false ? undefined : row.onDismiss}
      testID={row.testID}
      onLayout={({ nativeEvent }) => onHeight?.(nativeEvent.layout.height)}
      style={[{ direction: directionOf(dir) }, style]}
    >
      {children()}
    </Pressable>
  );
}
