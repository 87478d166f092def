import { hasOwnContent, letsTouchesThrough } from '../../core/input/options';
import { PULSE, SHAKE, type Keyframes, type Move, type Spring } from '../../core/layout/motion';
import { hiddenPose, type Placement } from '../../core/layout/stack';
import { swipeDirectionsOf, type DragRules } from '../../core/layout/swipe';
import { keepIfShallowEqual } from '../../core/keepIfShallowEqual';
import { closeRow, hold, press, release, tapStack } from '../../core/state/userActions';
import type { ToastState } from '../../core/types';
import { useMotion, useSettings, useStore } from '../useStore';
import { isCustom, TEST_ID } from './RowContent';

export interface RowState {
  toast: ToastState;
  opacity?: number;
  foldedHeight?: number;
  /** Set for a row that is taller than the screen, and so scrolls within this height. */
  scrollHeight?: number;
}

/** Plain values only, so that a memoised row renders only when it has changed or moved. */
export interface RowProps extends Placement, Omit<RowState, 'opacity'> {
  isFront: boolean;
  zIndex: number;
  onMeasure(rowId: number, height: number): void;
}

export interface SwipeHandlers extends DragRules {
  /** Whether vertical drags are left alone, for a toast that scrolls. */
  horizontalOnly: boolean;
  /** Animates the toast after its release. Missing under reduced motion or without springs. */
  spring?: Spring;
  /** Called with `true` when a touch starts, and with `false` when it ends. */
  onHold(held: boolean): void;
  /** Called when a swipe closes the toast. */
  onSwipe(): void;
}

export interface Row {
  /** The shake or pulse for a repeated toast. It plays when `repeat` changes, unless to 0. */
  repeatKeyframes: Keyframes;
  repeat: number;
  swipe: SwipeHandlers;
  isFolded: boolean;
  /** Set when the content is the app's own, and so has no card to carry it. */
  testID?: string;
  /** Whether touches pass through the row to the app. */
  isUntouchable: boolean;
  onTap(): void;
  /** Missing if the toast is folded or has no handler. A long press then counts as a tap. */
  onLongPress?(): void;
  onDismiss(): void;
}

export function isUntouchable({ toast, opacity }: RowState): boolean {
  return toast.isExiting || opacity === 0 || letsTouchesThrough(toast);
}

/**
 * The comparison for `memo`. A leaving row ignores new placements, so that its exit animation is
 * not redirected when other rows move.
 */
export function isSameRow(before: RowProps, after: RowProps): boolean {
  const isLeaving = before.toast.isExiting && before.toast === after.toast;
  return isLeaving || keepIfShallowEqual(before, after) === before;
}

/** How a row enters, keeps its place in the stack, and leaves. */
export function usePlacement({ toast, y, scale, opacity, isFront }: RowProps): Move {
  const { enter, exit, stack, fade } = useMotion(useStore());
  const pose = { y, scale, opacity };
  const slides = isFront && toast.closeReason !== 'swipe';
  const from = enter ? hiddenPose(pose, toast.position, slides) : { ...pose, opacity: 0 };
  const { isExiting } = toast;
  return { to: isExiting ? from : pose, spring: isExiting ? exit : stack, fade, from, enter };
}

/** What a row does when it is touched, in either renderer. */
export function useRow(props: RowState): Row {
  const { toast, foldedHeight, scrollHeight } = props;
  const { rowId } = toast;
  const store = useStore();
  const settings = useSettings(store);
  const motion = useMotion(store);
  const isFolded = foldedHeight !== undefined;

  return {
    repeatKeyframes: toast.type === 'error' ? SHAKE : PULSE,
    repeat: motion.enter && toast.count > 1 ? toast.count : 0,
    swipe: {
      directions: swipeDirectionsOf(toast, settings.swipe),
      sharesGestures: hasOwnContent(toast) || isCustom(toast, settings),
      horizontalOnly: scrollHeight !== undefined,
      spring: motion.stack,
      onHold: (held) => (held ? hold : release)(store, 'touch', rowId),
      onSwipe: () => closeRow(store, rowId, 'swipe'),
    },
    isFolded,
    testID: isCustom(toast, settings) ? (toast.testID ?? TEST_ID) : undefined,
    isUntouchable: isUntouchable(props),
    onTap() {
      if (toast.onPress && !isFolded) press(store, rowId, 'press', toast.onPress);
      else tapStack(store, rowId);
    },
    onLongPress:
      toast.onLongPress && !isFolded
        ? () => press(store, rowId, 'longPress', toast.onLongPress)
        : undefined,
    onDismiss: () => closeRow(store, rowId, 'close'),
  };
}
