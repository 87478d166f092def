// The default swipe on a phone, through the responder system. Touch events track every finger on
// the toast, and any of them holds it. The first finger also drags it: once that has moved far
// enough, this view takes the responder from the content. The thresholds are in
// core/layout/swipe.ts.
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { Animated, type GestureResponderEvent } from 'react-native';
import { startDrag, type Drag, type Point } from '../../core/layout/swipe';
import { ancestorsOf, fiberOf, isModalView } from '../fiber';
import { endDrag, makeNative, useOffset } from '../motion/animate';
import type { SwipeProps } from '../props';
import { watchRemoval } from './watchRemoval';

const pointOf = ({ pageX, pageY }: GestureResponderEvent['nativeEvent']): Point => ({
  x: pageX,
  y: pageY,
});

/** A Modal that the content opens is another window, but its touches still pass through the row. */
function isInModal(event: GestureResponderEvent): boolean {
  const nearest = ancestorsOf(fiberOf(event)).find((it) => it.type === Swipe || isModalView(it));
  return nearest !== undefined && nearest.type !== Swipe;
}

/** Follows the finger through the responder system, with no render. */
export function Swipe(props: SwipeProps): ReactNode {
  const { horizontalOnly, onHold, style, children } = props;
  const offset = useOffset();
  const transform = useMemo(() => offset.getTranslateTransform(), [offset]);
  /** The drag of the first finger. Any finger holds the toast. */
  const drag = useRef<Drag & { finger: unknown }>(undefined);
  /** The fingers on the toast, each with the way to stop watching the view under it. */
  const [fingers] = useState(() => new Map<unknown, () => void>());
  useEffect(() => () => fingers.forEach((stopWatching) => stopWatching()), [fingers]);

  const end = (flight?: Point) => endDrag(offset, props, flight);
  const touchOf = ({ nativeEvent }: GestureResponderEvent, finger: unknown) =>
    nativeEvent.touches?.find(({ identifier }) => identifier === finger);

  function move(event: GestureResponderEvent): Point | undefined {
    const touch = touchOf(event, drag.current?.finger);
    return touch && drag.current?.move(pointOf(touch), event.nativeEvent.timestamp, props);
  }

  function forget(finger: unknown): void {
    fingers.get(finger)?.();
    fingers.delete(finger);
    if (fingers.size === 0) onHold(false);
  }

  function forgetLifted(event: GestureResponderEvent): void {
    for (const finger of [...fingers.keys()]) if (!touchOf(event, finger)) forget(finger);
  }

  function onTouchStart(event: GestureResponderEvent): void {
    const { identifier: finger, timestamp } = event.nativeEvent;
    const dragging = drag.current?.finger;
    if (finger === dragging || !fingers.has(dragging) || !touchOf(event, dragging)) {
      const started = { ...startDrag(pointOf(event.nativeEvent), timestamp), finger };
      drag.current = isInModal(event) ? undefined : started;
    }
    fingers.get(finger)?.();
    const stopWatching = watchRemoval(event, () => {
      if (finger === drag.current?.finger) end();
      forget(finger);
    });
    fingers.set(finger, stopWatching);
    onHold(true);
  }

  return (
    <Animated.View
      style={[style, { transform }]}
      onTouchStart={onTouchStart}
      // This uses the capture phase, so content that stops the event cannot leave the toast held.
      onTouchEndCapture={forgetLifted}
      onTouchCancelCapture={() => [...fingers.keys()].forEach(forget)}
      onMoveShouldSetResponderCapture={(event) => {
        const moved = move(event);
        return moved !== undefined && (!horizontalOnly || moved.x !== 0);
      }}
      onResponderGrant={() => {
        // This waits for a drag, because it costs native calls and most toasts are never dragged.
        makeNative(offset);
        // `true` keeps an Android scroll view from taking the gesture.
        return true;
      }}
      onResponderMove={(event) => {
        const moved = move(event);
        if (moved) offset.setValue(moved);
      }}
      onResponderRelease={(event) => end(drag.current?.release(event.nativeEvent.timestamp, props))}
      onResponderTerminationRequest={() => false}
      onResponderTerminate={() => end()}
    >
      {children}
    </Animated.View>
  );
}
