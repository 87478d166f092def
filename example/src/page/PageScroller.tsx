import { useRef, type ComponentRef } from 'react';
import { ScrollView, type LayoutChangeEvent, type ScrollViewProps } from 'react-native';
import { PressedContext, type ViewHandle } from '../ui/Touchable';

/** Leaves room for a bottom toast between the control and the dock. */
const CLEARANCE_PX = 88;

/** The code dock takes the bottom of this view as it opens, so the control just pressed scrolls up. */
export function PageScroller(props: ScrollViewProps) {
  const scroller = useRef<ComponentRef<typeof ScrollView>>(null);
  const pressed = useRef<ViewHandle>(null);
  const bottom = useRef(0);
  const offset = useRef(0);

  function revealPressed({ nativeEvent: { layout } }: LayoutChangeEvent) {
    const oldBottom = bottom.current;
    const newBottom = layout.y + layout.height;
    bottom.current = newBottom;
    if (newBottom >= oldBottom) return;
    pressed.current?.measureInWindow((_x, y, _width, height) => {
      const covered = y + height + CLEARANCE_PX - newBottom;
      // A control that the user has scrolled away from is left there.
      if (covered > 0 && y < oldBottom) scroller.current?.scrollTo({ y: offset.current + covered });
    });
  }

  return (
    <PressedContext
      value={(control) => {
        pressed.current = control;
      }}
    >
      <ScrollView
        {...props}
        ref={scroller}
        onLayout={revealPressed}
        onScroll={({ nativeEvent }) => {
          offset.current = nativeEvent.contentOffset.y;
        }}
        scrollEventThrottle={16}
      />
    </PressedContext>
  );
}
