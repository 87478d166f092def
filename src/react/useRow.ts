import { closeRow, hold, press, tapStack } from '../core/gestures';
import { PULSE, SHAKE, type Keyframes, type Spring } from '../core/motion';
import { letsTouchesThrough } from '../core/options';
import { offstage, type Pose } from '../core/stack';
import { swipeDirectionsOf, type SwipeDirection } from '../core/swipe';
import { isCustom, TEST_ID } from './RowContent';
import type { RowProps } from './useStack';
import { useMotion, useSettings, useStore } from './useStore';

/** A pose to move to. Without a spring the move is instant, and only opacity takes time. */
export interface Move {
  to: Pose;
  spring?: Spring;
  fade: number;
  /** Where it starts when it mounts, and the spring that brings it from there. */
  from?: Pose;
  enter?: Spring;
}

export interface SwipeHandlers {
  /** The directions that close the toast. It resists in the others. */
  directions: readonly SwipeDirection[];
  /** Whether vertical drags are left alone, for a toast that scrolls. */
  horizontalOnly: boolean;
  /** Moves the toast after it is let go; missing where nothing may animate. */
  spring?: Spring;
  /** Called when a finger lands and when it leaves. */
  onHold(held: boolean): void;
  /** Called when a swipe closes the toast. */
  onSwipe(): void;
}

export interface Row {
  move: Move;
  /** Plays again each time `repeat` changes to something other than 0. */
  bump: Keyframes;
  repeat: number;
  swipe: SwipeHandlers;
  isFolded: boolean;
  /** Set when the content is the app's own, and so has no card to carry it. */
  testID?: string;
  /** Touches go through it to the app. */
  isUntouchable: boolean;
  onTap(): void;
  onDismiss(): void;
}

/** How a row moves and what it does when touched, in either renderer. */
export function useRow(props: RowProps): Row {
  const { toast, y, scale, opacity, isFront, foldedHeight, scrollHeight } = props;
  const { rowId, position, isExiting } = toast;
  const store = useStore();
  const settings = useSettings(store);
  const motion = useMotion(store);
  const isFolded = foldedHeight !== undefined;

  const pose = { y, scale, opacity };
  const travels = isFront && toast.closeReason !== 'swipe';
  const hidden = motion.enter ? offstage(pose, position, travels) : { ...pose, opacity: 0 };

  return {
    move: {
      to: isExiting ? hidden : pose,
      spring: isExiting ? motion.exit : motion.stack,
      fade: motion.fade,
      from: hidden,
      enter: motion.enter,
    },
    bump: toast.type === 'error' ? SHAKE : PULSE,
    repeat: motion.enter && toast.count > 1 ? toast.count : 0,
    swipe: {
      directions: swipeDirectionsOf(toast, settings.swipe),
      horizontalOnly: scrollHeight !== undefined,
      spring: motion.stack,
      onHold: (held) => hold(store, position, rowId, held),
      onSwipe: () => closeRow(store, rowId, 'swipe'),
    },
    isFolded,
    testID: isCustom(toast, settings) ? (toast.testID ?? TEST_ID) : undefined,
    isUntouchable: isExiting || opacity === 0 || letsTouchesThrough(toast),
    onTap() {
      if (toast.onPress && !isFolded) press(store, rowId, 'press', toast.onPress);
      else tapStack(store, rowId);
    },
    onDismiss: () => closeRow(store, rowId, 'close'),
  };
}
