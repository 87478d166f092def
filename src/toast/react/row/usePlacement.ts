import type { Spring } from '../../core/layout/motion';
import { offstage, type Pose } from '../../core/layout/stack';
import type { RowProps } from '../host/useStack';
import { useMotion, useStore } from '../useStore';

/** A pose to move to. Without a spring the move is instant, and only opacity takes time. */
export interface Move {
  to: Pose;
  spring?: Spring;
  fade: number;
  /** Where it starts when it mounts, and the spring that brings it from there. */
  from?: Pose;
  enter?: Spring;
}

/** How a row enters, keeps its place in the stack, and leaves. */
export function usePlacement({ toast, y, scale, opacity, isFront }: RowProps): Move {
  const { enter, exit, stack, fade } = useMotion(useStore());
  const pose = { y, scale, opacity };
  const travels = isFront && toast.closeReason !== 'swipe';
  const from = enter ? offstage(pose, toast.position, travels) : { ...pose, opacity: 0 };
  const { isExiting } = toast;
  return { to: isExiting ? from : pose, spring: isExiting ? exit : stack, fade, from, enter };
}
