import type { ReactNode } from 'react';
import type { TextStyle, ViewStyle } from 'react-native';

export type ToastType = 'success' | 'error' | 'info' | 'loading';
export type ToastPosition = 'top' | 'bottom';

export interface ToastTypeColors {
  /** The colour of the title and the icon. @default by type */
  accent: string;
  /** The colour of the card. @default '#FFFFFF' */
  background: string;
}

export interface IconProps {
  /** The accent of the toast's type. */
  color: string;
  /** The width and height to draw at, which is 28. */
  size: number;
}

export type IconRenderFn = (props: IconProps) => ReactNode;

export interface CustomContentProps {
  /** The toast's id. */
  id: string;
  /** Closes the toast. */
  dismiss: () => void;
  /** The toast's type. */
  type: ToastType;
  /** Whether the toast has closed and is on its way out. */
  isExiting: boolean;
}

export type CustomContentRenderFn = (props: CustomContentProps) => ReactNode;

export interface ToastOptions {
  /** Names the toast, so that a later call can replace or dismiss it. @default generated */
  id?: string;
  /** A second line under the title. @default none */
  description?: string;
  /** Time on screen in ms; `0` and `Infinity` stay until closed. @default the config's `defaultDuration` */
  duration?: number;
  /** Replaces the icon. @default the config's, or else by type */
  icon?: ReactNode | IconRenderFn;
  /** Styles the card, over the config's `toastStyle`. @default none */
  style?: ViewStyle;
  /** Styles the title, over the config's `titleStyle`. @default none */
  titleStyle?: TextStyle;
  /** Styles the description, over the config's `descriptionStyle`. @default none */
  descriptionStyle?: TextStyle;
  /** Whether a swipe closes the toast. @default the config's */
  dismissible?: boolean;
  /** Shows a close button, unless the toast is loading. @default the config's */
  showCloseButton?: boolean;
  /** Fills the card in place of the icon, the text and the close button. @default none */
  customContent?: ReactNode | CustomContentRenderFn;
  /** Merges the toast into an open one with the same type and text. @default the config's */
  deduplication?: boolean;
}

export interface CustomToastOptions extends Omit<
  ToastOptions,
  'customContent' | 'icon' | 'titleStyle' | 'descriptionStyle'
> {
  /** Picks the background, and is handed to the render function. @default 'info' */
  type?: ToastType;
}

export interface ToastConfig {
  /** The edge at which toasts appear. @default 'top' */
  position?: ToastPosition;
  /** More distance from the safe area. @default 0 */
  offset?: number;
  /** Lays cards out from right to left, even in a left-to-right app. @default false */
  rtl?: boolean;
  /** Whether several toasts show at once. @default true */
  stacking?: boolean;
  /** How many toasts show at once while stacking. @default 3 */
  maxStack?: number;
  /** Whether a swipe closes a toast. @default true */
  dismissible?: boolean;
  /** Shows a close button on every toast that is not loading. @default true */
  showCloseButton?: boolean;
  /** The accent and background of each type. @default green, red, yellow and near black, on white */
  colors?: Partial<Record<ToastType, Partial<ToastTypeColors>>>;
  /** Draws the icon of each type. @default the built-in icons */
  icons?: Partial<Record<ToastType, IconRenderFn>>;
  /** Styles every card. @default none */
  toastStyle?: ViewStyle;
  /** Styles every title. @default none */
  titleStyle?: TextStyle;
  /** Styles every description. @default none */
  descriptionStyle?: TextStyle;
  /** Time on screen in ms, for a toast that names none. @default 4000 */
  defaultDuration?: number;
  /** Merges a toast into an open one with the same type and text. @default true */
  deduplication?: boolean;
}

/** A config with its defaults filled in. */
export interface ToastTheme extends Required<ToastConfig> {
  colors: Record<ToastType, ToastTypeColors>;
}

export type MessageInput = string | { title: string; description?: string; duration?: number };
export type ErrorMessageInput = MessageInput | ((error: Error) => MessageInput);

export interface PromiseMessages {
  /** Shown while the promise is pending. */
  loading: MessageInput;
  /** Shown when it resolves. */
  success: MessageInput;
  /** Shown when it rejects. */
  error: ErrorMessageInput;
}

export interface PromiseResult<T> {
  /** Whether the promise resolved. */
  success: boolean;
  /** Its value, if it resolved. */
  data?: T;
  /** Its reason as an `Error`, if it rejected. */
  error?: Error;
}

export interface Toast {
  /** The app's own id, or else a generated one. */
  id: string;
  /** The first line; empty for `toast.custom`. */
  title: string;
  /** The second line, if there is one. */
  description?: string;
  /** Picks the icon and the colours. */
  type: ToastType;
  /** The whole time on screen in ms. */
  duration: number;
  /** When the toast was first fired, as `Date.now()` gives it. */
  createdAt: number;
  /** Never true in the state, which a toast leaves as it closes. */
  isExiting?: boolean;
  /** When a later call last merged into the toast or replaced it. */
  deduplicatedAt?: number;
  /** The options that it was fired with. */
  options?: ToastOptions;
}

export interface ToastState {
  /** The open toasts that were fired through this entry, newest first. */
  visibleToasts: Toast[];
}
