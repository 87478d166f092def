// sonner's types, under its own names.
import type { CSSProperties, MouseEvent, ReactNode } from 'react';

/** Code written for sonner reads a promise's error untyped, and has to compile as it is. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

export type ToastId = number | string;
export type Text = ReactNode | (() => ReactNode);
export type Position = `${'top' | 'bottom'}-${'left' | 'center' | 'right'}`;
export type Side = 'top' | 'right' | 'bottom' | 'left';
export type Offset = string | number | Partial<Record<Side, string | number>>;

type IconType = 'success' | 'info' | 'warning' | 'error' | 'loading';
type Part = 'toast' | 'content' | 'title' | 'description' | 'icon' | 'loader';
type Button = 'actionButton' | 'cancelButton' | 'closeButton';

/** A class for each part of a toast, and for the whole toast by its type. */
export type ToastClassnames = Partial<Record<Part | Button | IconType | 'default', string>>;

export interface Action {
  /** The text of the button. */
  label: ReactNode;
  /** Runs on a click. The toast then closes, unless an action calls `event.preventDefault()`. */
  onClick: (event: MouseEvent<HTMLButtonElement>) => void;
  /** The button's style. @default none */
  actionButtonStyle?: CSSProperties;
}

/** What a toast can set for itself, and the Toaster for all. */
interface CommonOptions {
  /** Time on screen in ms, or `Infinity`. A loading toast stays. @default 4000 */
  duration?: number;
  /** Shows a close button. @default false */
  closeButton?: boolean;
  /** Leaves out the look, for your own classes. @default false */
  unstyled?: boolean;
  /** The toast's class. @default none */
  className?: string;
  /** Classes for its parts. @default none */
  classNames?: ToastClassnames;
  /** The description's class. @default none */
  descriptionClassName?: string;
  /** The toast's style. @default none */
  style?: CSSProperties;
  /** The action's style. @default none */
  actionButtonStyle?: CSSProperties;
  /** The cancel button's style. @default none */
  cancelButtonStyle?: CSSProperties;
  /** In a call, the `id` of the Toaster that shows the toast. @default the Toaster with no id */
  toasterId?: string;
}

export interface ExternalToast extends CommonOptions {
  /** Names the toast. A call with the id of an open toast changes only what it gives. */
  id?: ToastId;
  /** A second line under the title. */
  description?: Text;
  /** Replaces the icon; `null` leaves it out. */
  icon?: ReactNode;
  /** The main button, or an element of your own in its place. */
  action?: Action | ReactNode;
  /** A quieter second button, or an element of your own in its place. */
  cancel?: Action | ReactNode;
  /** The stack that the toast joins. */
  position?: Position;
  /** Colours the whole toast by its type. */
  richColors?: boolean;
  /** Dark in a light theme, and light in a dark one. */
  invert?: boolean;
  /** With `false`, the user cannot close the toast. */
  dismissible?: boolean;
  /** Runs after a swipe, the close button, Escape or `toast.dismiss`. */
  onDismiss?: (toast: ToastT) => void;
  /** Runs when the toast's time is up. */
  onAutoClose?: (toast: ToastT) => void;
  /** The toast's `data-testid`. */
  testId?: string;
}

export type PromiseSource<Value> = Promise<Value> | (() => Promise<Value>);

/** A toast with everything that its calls have given it. */
export interface ToastT extends ExternalToast {
  id: ToastId;
  title?: Text;
  type?: IconType | 'normal' | 'action' | 'default';
  /** What `toast.custom` has drawn. */
  jsx?: ReactNode;
  promise?: PromiseSource<Untyped>;
  /** True in the `onDismiss` that follows `toast.dismiss`. */
  delete?: boolean;
}

export interface ToastToDismiss {
  id: ToastId;
  dismiss: boolean;
}

type FromValue<Value, Result> = Result | ((value: Value) => Result | Promise<Result>);
type Outcome = ReactNode | (ExternalToast & { message: ReactNode });

export interface PromiseData<Value> extends Omit<ExternalToast, 'description'> {
  /** Shown while the promise is pending. Without it, only the outcome is shown. */
  loading?: ReactNode;
  /** Shown when it resolves: a title, or options with a `message`. */
  success?: FromValue<Value, Outcome>;
  /** Shown when it rejects, or gives an `Error` or a response that is not `ok`. */
  error?: FromValue<Untyped, Outcome>;
  /** A second line. A function gets the value or the error. */
  description?: FromValue<Untyped, ReactNode>;
  /** Runs after either outcome. */
  finally?: () => void | Promise<void>;
}

interface Unwrappable<Value> {
  /** A promise of the value, which rejects if the given one does. */
  unwrap: () => Promise<Value>;
}

/** It is also the toast's id, if there is a `loading` message. */
export type PromiseResult<Value> =
  (string & Unwrappable<Value>) | (number & Unwrappable<Value>) | Unwrappable<Value>;

export interface ToastOptions extends CommonOptions {
  /** What a screen reader calls the close button. @default 'Close toast' */
  closeButtonAriaLabel?: string;
}

export interface ToasterProps {
  /** Shows only the toasts that have this `toasterId`. @default none */
  id?: string;
  /** Where toasts appear unless they say otherwise. @default 'bottom-right' */
  position?: Position;
  /** The colour scheme. @default 'light' */
  theme?: 'light' | 'dark' | 'system';
  /** Makes toasts dark in a light theme, and light in a dark one. @default false */
  invert?: boolean;
  /** Colours each toast by its type. @default false */
  richColors?: boolean;
  /** Lays the toasts open, and not behind each other. @default false */
  expand?: boolean;
  /** How many toasts of a position can be seen. Older ones are kept out of sight. @default 3 */
  visibleToasts?: number;
  /** Time on screen in ms. @default 4000 */
  duration?: number;
  /** The space between toasts that lie open. @default 14 */
  gap?: number;
  /** Gives each toast a close button. @default false */
  closeButton?: boolean;
  /** Options for every toast. @default none */
  toastOptions?: ToastOptions;
  /** The class of the element around each position's toasts. @default none */
  className?: string;
  /** The style of that element, and the place for CSS variables. @default none */
  style?: CSSProperties;
  /** The distance from the edges, in px or any CSS unit. @default 24 */
  offset?: Offset;
  /** The same in a window of up to 600 px. @default 16 */
  mobileOffset?: Offset;
  /** The writing direction. @default the page's */
  dir?: 'rtl' | 'ltr' | 'auto';
  /** The directions in which a swipe closes a toast. @default the near edge and both sides */
  swipeDirections?: Side[];
  /** Icons by type, and for the close button. `null` leaves a type's icon out. @default built in */
  icons?: Partial<Record<IconType | 'close', ReactNode>>;
  /** The keys that move focus to the toasts. @default ['altKey', 'KeyT'] */
  hotkey?: string[];
  /** The name of the region, before its hotkey. @default 'Notifications' */
  containerAriaLabel?: string;
  /** The whole name of the region. @default none */
  customAriaLabel?: string;
}
