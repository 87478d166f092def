import type { ReactNode } from 'react';

export const TYPES = ['default', 'success', 'error', 'warning', 'info', 'loading'] as const;

export const POSITIONS = [
  'top',
  'bottom',
  'center',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
] as const;

export const SLOTS = [
  'toast',
  'icon',
  'title',
  'description',
  'action',
  'cancel',
  'close',
  'progress',
] as const;

export type ToastId = string | number;
export type ToastType = (typeof TYPES)[number];
export type ToastPosition = (typeof POSITIONS)[number];
export type ToastDuration = number | 'short' | 'long';

export type Insets = Record<'top' | 'bottom' | 'left' | 'right', number>;

export type ToastSlot = (typeof SLOTS)[number];

/**
 * Why a toast closed.
 * - `'timeout'`: Its time ran out.
 * - `'swipe'`: The user swiped it away.
 * - `'close'`: The user pressed the close button or Escape, or dismissed it with a screen reader.
 * - `'action'`: The user pressed its `action` button.
 * - `'cancel'`: The user pressed its `cancel` button.
 * - `'press'`: The user pressed or long-pressed the card, which has a handler for that.
 * - `'dismiss'`: The app closed it, as with `toast.dismiss` or by aborting its `signal`.
 * - `'overflow'`: Its stack or the queue was full.
 * - `'error'`: Its content threw while it was rendering.
 */
export type CloseReason =
  'timeout' | 'swipe' | 'close' | 'action' | 'cancel' | 'press' | 'dismiss' | 'overflow' | 'error';

/** A React node, a function that returns one, or an error. Any other value becomes readable text. */
export type ToastText = ReactNode | (() => ReactNode) | { message: string };

export interface ToastAction {
  /** The text of the button. */
  label: ReactNode;
  /** Runs on a press, which closes the toast unless this returns `false` or replaces it. @default none */
  onPress?: () => unknown;
  /** What a screen reader calls the button. @default the label */
  accessibilityLabel?: string;
  /** The button's `testID`, or `data-testid` on the web. @default none */
  testID?: string;
}

/** A string, or whatever else the renderer's styles take as a colour, such as a `PlatformColor`. */
export type ToastColor<Style> =
  string | (Style extends { backgroundColor?: infer Color } ? NonNullable<Color> : never);

export interface ToastIconProps {
  /** The toast's accent colour. */
  color: string;
  /** The width and height of the built-in icon. */
  size: number;
  /** The toast's type. */
  type: ToastType;
}

export interface CustomToastProps {
  /** The toast's id. */
  id: ToastId;
  /** The toast's type. */
  type: ToastType;
  /** Closes the toast. */
  dismiss: () => void;
  /** Whether the toast has closed and is on its way out. */
  isExiting: boolean;
}

export type CustomToastContent = ReactNode | ((props: CustomToastProps) => ReactNode);

/** `Style` is what the renderer takes as a style: a React Native style, or CSS properties. */
export interface ToastOptions<Style = unknown> {
  /** Names the toast, so that a later call can replace, update or dismiss it. @default generated */
  id?: ToastId;
  /** A second line under the title. @default none */
  description?: ToastText;
  /**
   * Time on screen in ms, `'short'` (2000) or `'long'` (3500); `0` and `Infinity` stay until closed.
   * @default 4000; 8000 with an action; a loading toast stays
   */
  duration?: ToastDuration;
  /** The stack that the toast joins. @default the Toaster's */
  position?: ToastPosition;
  /** The distance from the safe area while it is the front of its stack. @default the Toaster's */
  offset?: number | Partial<Insets>;
  /** A card, or a compact pill that lets touches through if it has nothing to press. @default 'card' */
  variant?: 'card' | 'pill';
  /** Replaces the icon with a node or an image; `null` leaves it out. @default by type */
  icon?: ReactNode | { uri: string } | ((props: ToastIconProps) => ReactNode);
  /** The colour of the icon and the bar. @default by type */
  accent?: ToastColor<Style>;
  /** Cuts the title and the description, each after this many lines. @default 0, for no limit */
  numberOfLines?: number;
  /** On React Native, how far the user's font size may enlarge the text. @default 0, for no limit */
  maxFontSizeMultiplier?: number;
  /** The main button. @default none */
  action?: ToastAction;
  /** A quieter second button. @default none */
  cancel?: ToastAction;
  /** Runs on a press of the card, which then closes unless this returns `false`. @default none */
  onPress?: () => unknown;
  /** Runs on a long press of the card, which then closes unless this returns `false`. @default none */
  onLongPress?: () => unknown;
  /** Closes the toast with `'dismiss'` when it aborts. @default none */
  signal?: AbortSignal;
  /** Whether a swipe, the close button and Escape can close the toast. @default true */
  dismissible?: boolean;
  /** Shows a close button. @default true for a card that stays until closed and is not loading */
  closeButton?: boolean;
  /** Merges the toast into an open one with the same text. @default true, unless it has callbacks */
  dedupe?: boolean;
  /** Shows a bar: `'timer'` drains with the time left, and 0 to 1 is real progress. @default none */
  progress?: 'timer' | number;
  /** Shows the toast at once whatever the overflow rule, and announces it assertively. @default false */
  urgent?: boolean;
  /**
   * For a lasting state, such as being offline. The toast has no time limit, outlasts `dismissAll()`,
   * does not count towards `max`, and lies beside the other toasts instead of behind them.
   * @default false
   */
  pinned?: boolean;
  /** What screen readers say; `false` for silence. @default the title and description */
  announcement?: string | false;
  /** On the web, gives the action focus, which returns when the toast closes. @default false */
  autoFocus?: boolean;
  /** Runs once, when the toast first appears. @default none */
  onShow?: (toast: ToastState<Style>) => void;
  /** Runs exactly once, when the toast closes, whether it was shown or not. @default none */
  onClose?: (reason: CloseReason, toast: ToastState<Style>) => void;
  /** Styles for the parts of the card. @default none */
  styles?: Partial<Record<ToastSlot, Style>>;
  /**
   * Class names for the parts of the card: CSS classes in a browser, and those of NativeWind or
   * Uniwind on a phone. They win over the card's own look, and `styles` win over them; in a
   * browser, Uniwind's need `!` to win.
   * @default none
   */
  classNames?: Partial<Record<ToastSlot, string>>;
  /** The card's `testID`, or `data-testid` on the web. @default 'melba-toast' */
  testID?: string;
  /** Any value of your own, handed back with the toast. @default none */
  data?: unknown;
}

export interface ToastPatch<Style = unknown> extends ToastOptions<Style> {
  /** The first line. @default the type's label */
  title?: ToastText;
  /** Picks the icon and the accent colour. @default 'default' */
  type?: ToastType;
}

/** What a call asked for, once it has been checked. No value is `undefined`. */
export interface ToastRequest<Style = unknown> extends ToastPatch<Style> {
  /** The first line. */
  title?: ReactNode;
  /** The second line, under the title. */
  description?: ReactNode;
  /** The colour of the icon and the bar, if it is not the type's. */
  accent?: string;
  /** What `toast.custom` draws in place of the card. */
  content?: CustomToastContent;
}

/** A toast at one moment. A change makes a new object. */
export interface ToastState<Style = unknown> extends ToastRequest<Style> {
  /** The id that the call gave, or else a generated one. */
  id: ToastId;
  /** Picks the icon and the accent colour. */
  type: ToastType;
  /** The first line, which is the type's label if the call gave none. */
  title: ReactNode;
  /** The stack that the toast is in. */
  position: ToastPosition;
  /** The whole time on screen in ms, or `Infinity`. */
  duration: number;
  /** How many calls have merged into this toast. */
  count: number;
  /** Whether the toast is on screen or waiting in the queue. */
  status: 'shown' | 'waiting';
  /** The React key of the toast's row. It is new each time the toast enters the screen. */
  rowId: number;
  /** Whether the row is playing its exit animation. */
  isExiting: boolean;
  /** Why the toast closed, once it has. */
  closeReason?: CloseReason;
  /** Whether screen readers have heard this toast elsewhere, so that a live region can skip it. */
  heard: boolean;
}
