// The types that are the same in both renderers.
export type { ToastCountdown } from '../core/state/hosts';
export type { ToastLabels } from '../core/input/labels';
export type { Motion as ToastMotion, MotionPreset, Spring } from '../core/layout/motion';
export type { ToastColors } from '../core/input/settings';
export type { SwipeDirection } from '../core/layout/swipe';
export type {
  CloseReason,
  CustomToastProps,
  ToastAction,
  ToastIconProps,
  ToastId,
  ToastPosition,
  ToastSlot,
  ToastText,
  ToastType,
} from '../core/types';
export type { ToastSummary } from '../core/state/snapshot';
