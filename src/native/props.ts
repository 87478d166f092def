import type { ComponentType, ReactNode } from 'react';
import type { StyleProp, TextStyle, ViewStyle } from 'react-native';
import { checkEach, isBoolean, isFunction, isObject } from '../core/checks';
import type { Insets, RendererProps, Settings } from '../core/settings';
import type { ToastHostSettings } from '../react/useHeadlessHost';
import type { SwipeHandlers } from '../react/useRow';

export type ToastStyle = StyleProp<ViewStyle | TextStyle>;

export interface SwipeProps extends SwipeHandlers {
  /** For the view that moves. */
  style: StyleProp<ViewStyle>;
  children: ReactNode;
}

interface NativeProps {
  /** Overrides sides of the safe area. @default what the device reports */
  insets?: Partial<Insets>;
  /** Keeps toasts above the keyboard. @default true */
  avoidKeyboard?: boolean;
  /** On iOS with react-native-screens, draws above native modals. @default true */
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
    swipeDriver: isFunction,
    ...checkEach(['avoidKeyboard', 'overlay'], isBoolean),
  },
};
