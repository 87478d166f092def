// The types that are the same in both renderers.
export type { Countdown as ToastCountdown } from '../core/hosting';
export type { ToastLabels } from '../core/labels';
export type { Motion as ToastMotion, MotionPreset, Spring } from '../core/motion';
export type { ToastColors } from '../core/settings';
export type { SwipeDirection } from '../core/swipe';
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
export type { ToastSummary } from './useToasts';
