import type { ComponentType, ReactNode } from 'react';
import type { StyleProp, TextStyle, ViewStyle } from 'react-native';
import { checkEach, isBoolean, isFunction, isObject } from '../core/input/checks';
import type { RendererProps, Settings, ToastColors } from '../core/input/settings';
import type { Motion } from '../core/layout/motion';
import type { Screen } from '../core/layout/screen';
import type { Insets, ToastState } from '../core/types';
import type { ToastHostSettings } from '../react/host/useHeadlessHost';
import type { SwipeHandlers } from '../react/row/useRow';

export type ToastStyle = StyleProp<ViewStyle | TextStyle>;

export interface SwipeProps extends SwipeHandlers {
  /** For the view that moves. */
  style: StyleProp<ViewStyle>;
  /** The toast. */
  children: ReactNode;
}

export interface ToastRowProps {
  /** The toast whose card or content is rendered. */
  toast: ToastState<ToastStyle>;
  /** Makes the row scroll within this height. @default none */
  scrollHeight?: number;
  /** Reports the row's height. @default none */
  onMeasure?(rowId: number, height: number): void;
  /** Wraps the content in something that is swiped and pressed with it. @default none */
  children?(content: ReactNode): ReactNode;
}

/** What `renderHost` renders with. */
export interface ToastStage {
  /** The toasts to render, newest first; leaving ones have `isExiting`. */
  toasts: readonly ToastState<ToastStyle>[];
  /** The safe area and the keyboard. */
  screen: Screen;
  /** The Toaster's `maxWidth`. */
  maxWidth: number;
  /** The Toaster's motion, which has no springs under reduced motion. */
  motion: Motion;
  /** The palette in use, and the scheme that it is for. */
  colors: ToastColors & { scheme: 'light' | 'dark' };
  /** Renders one toast with its swipe, press and accessibility, wherever you put it. */
  Row: ComponentType<ToastRowProps>;
}

interface NativeProps {
  /** Lays the toasts out in place of the stacks, over the whole screen and above modals. @default none */
  renderHost?(stage: ToastStage): ReactNode;
  /** Renders only while no other Toaster is mounted. @default false */
  fallback?: boolean;
  /** Overrides sides of the safe area. @default what the device reports */
  insets?: Partial<Insets>;
  /** Keeps toasts above the keyboard. @default true */
  avoidKeyboard?: boolean;
  /** On iOS with react-native-screens, renders above native modals. @default true */
  overlay?: boolean;
  /** Follows the finger, such as `gestureHandlerSwipe`. @default the responder system */
  swipeDriver?: ComponentType<SwipeProps>;
}

export interface ToasterProps extends ToastHostSettings<ToastStyle>, NativeProps {
  /** `useToast()` in here returns this Toaster's `toast`. @default none */
  children?: ReactNode;
}

export type NativeSettings = Settings & NativeProps;

export const NATIVE: RendererProps = {
  checks: {
    insets: isObject,
    ...checkEach(['swipeDriver', 'renderHost'], isFunction),
    ...checkEach(['avoidKeyboard', 'overlay', 'fallback'], isBoolean),
  },
};
