import type { ComponentType, ReactNode } from 'react';
import type { TextStyle, ViewProps, ViewStyle } from 'react-native';

export type ToastId = string | number;
export type ToastPosition = 'top-center' | 'bottom-center' | 'center';
export type ToastTheme = 'light' | 'dark' | 'system';
export type ToastSwipeDirection = 'left' | 'up';
export type ToastVariant = 'success' | 'error' | 'warning' | 'info' | 'loading';
export type AutoWiggle = 'never' | 'toast-change' | 'always';

/** `object` takes any of Reanimated's builders, keyframes and functions, without its types. */
export type ToastEntryExitAnimation = object | 'default';

export type ToastAnimation = {
  /** Anything but `'default'` is ignored, with a warning. @default 'default' */
  enter?: ToastEntryExitAnimation;
  /** Anything but `'default'` is ignored, with a warning. @default 'default' */
  exit?: ToastEntryExitAnimation;
};

export type ToastAction = {
  /** The text of the button. */
  label: string;
  /** Runs on a press. */
  onClick: () => void;
};

export type ToastStyles = {
  /** The full-width view around the card. @default none */
  toastContainer?: ViewStyle;
  /** The card. @default none */
  toast?: ViewStyle;
  /** The row of icon, text and close button. @default none */
  toastContent?: ViewStyle;
  /** The column of title, description and buttons. @default none */
  textContainer?: ViewStyle;
  /** The first line. @default none */
  title?: TextStyle;
  /** The second line. @default none */
  description?: TextStyle;
  /** The row of the action and cancel buttons. @default none */
  buttons?: ViewStyle;
  /** The close button. @default none */
  closeButton?: ViewStyle;
  /** The cross in the close button. @default none */
  closeButtonIcon?: ViewStyle;
};

/** What a toast, the Toaster and its `toastOptions` can each set. The first of them wins. */
type Surface = {
  /** Leaves out the built-in styles. @default false */
  unstyled?: boolean;
  /** The card's style. @default none */
  style?: ViewStyle;
  /** Is drawn behind the content in place of the card's colour, such as a blur. @default none */
  backgroundComponent?: ReactNode;
};

type ButtonStyles = {
  /** The action button. @default none */
  actionButtonStyle?: ViewStyle;
  /** The action button's label. @default none */
  actionButtonTextStyle?: TextStyle;
  /** The cancel button. @default none */
  cancelButtonStyle?: ViewStyle;
  /** The cancel button's label. @default none */
  cancelButtonTextStyle?: TextStyle;
};

/** What a toast and the Toaster can each set. The toast wins. */
type Shared = Surface & {
  /** Styles for the parts of the card. @default none */
  styles?: ToastStyles;
  /** Time on screen in ms, to which 300 are added for the entrance. @default 4000 */
  duration?: number;
  /** Where the toast is drawn. @default 'top-center' */
  position?: ToastPosition;
  /** Draws a dark card in the light theme, and a light one in the dark theme. @default false */
  invert?: boolean;
  /** Colours the whole card by its variant. @default false */
  richColors?: boolean;
  /** Shows a close button. @default false */
  closeButton?: boolean;
  /** Whether the user's font size enlarges the text. @default true */
  allowFontScaling?: boolean;
  /** How far the user's font size may enlarge the text. @default no limit */
  maxFontSizeMultiplier?: number;
  /** Reanimated's animations are ignored, with a warning. @default none */
  animation?: ToastAnimation;
};

export type PromiseOptions<Value = unknown> = {
  /** What the toast waits for. */
  promise: Promise<Value>;
  /** The title while it waits. */
  loading: string;
  /** Gives the title for the promise's value. */
  success: (result: Value) => string;
  /** The title for a rejection or a response that is not `ok`, or a function that gives it. */
  error: string | ((error: unknown) => string);
  /** The card's styles at each stage. @default none */
  styles?: {
    /** While it waits. @default none */
    loading?: ToastStyles;
    /** After a success. @default none */
    success?: ToastStyles;
    /** After a failure. @default none */
    error?: ToastStyles;
  };
};

export type ExternalToast = Shared &
  ButtonStyles & {
    /** Names the toast. A call with the id of an open toast patches it. @default the next number */
    id?: ToastId;
    /** The `id` of the Toaster that draws it. @default the Toaster with no id */
    toasterId?: string;
    /** A second line under the title. @default none */
    description?: string;
    /** Announces the toast assertively. @default false */
    important?: boolean;
    /** With `false`, there is no swipe and no close button. @default true */
    dismissible?: boolean;
    /** Replaces the icon. @default by variant */
    icon?: ReactNode;
    /** The main button, which leaves the toast open, or an element of your own. @default none */
    action?: ToastAction | ReactNode;
    /** A button that closes the toast, or an element of your own. @default none */
    cancel?: ToastAction | ReactNode;
    /** An element in place of the close button. @default none */
    close?: ReactNode;
    /** Runs when a swipe, the close button or the cancel button closes the toast. @default none */
    onDismiss?: (id: ToastId) => void;
    /** Runs when its time or `toast.dismiss` closes the toast. @default none */
    onAutoClose?: (id: ToastId) => void;
    /** Runs on a press of the card, which stays open. @default none */
    onPress?: () => void;
    /** A promise for the toast to follow. `toast.promise` sets it. @default none */
    promiseOptions?: PromiseOptions;
  };

export type ToastContent = {
  /** The first line. */
  title: string;
  /** Picks the icon and the colours. */
  variant: ToastVariant;
  /** What `toast.custom` draws in place of the card. @default none */
  jsx?: ReactNode;
};

export type ToastProps = Omit<ExternalToast, 'id'> &
  ToastContent & {
    /** The toast's id. */
    id: ToastId;
    /** Its place among the toasts of its position. */
    index: number;
    /** How many toasts its position has. */
    numberOfToasts: number;
    /** The ids of those toasts. */
    orderedToastIds: ToastId[];
  };

type ToastOptions = Surface &
  ButtonStyles & {
    /** The full-width view around the card. @default none */
    toastContainerStyle?: ViewStyle;
    /** The row of icon, text and close button. @default none */
    toastContentStyle?: ViewStyle;
    /** The column of title, description and buttons. @default none */
    textContainerStyle?: ViewStyle;
    /** The first line. @default none */
    titleStyle?: TextStyle;
    /** The second line. @default none */
    descriptionStyle?: TextStyle;
    /** The row of the action and cancel buttons. @default none */
    buttonsStyle?: ViewStyle;
    /** The close button. @default none */
    closeButtonStyle?: ViewStyle;
    /** The cross in the close button. @default none */
    closeButtonIconStyle?: ViewStyle;
  } & Partial<Record<ToastVariant, ViewStyle>>;

export type ToasterProps = Shared & {
  /** Draws only the toasts with this `toasterId`, which go when it unmounts. @default none */
  id?: string;
  /** On iOS with react-native-screens, draws above native modals. @default true */
  fullWindowOverlay?: boolean;
  /** The colour scheme. @default 'system' */
  theme?: ToastTheme;
  /** How many toasts can be seen in each position. Older ones are out of sight. @default 3 */
  visibleToasts?: number;
  /** The distance from the top or bottom of the screen. @default 8 from the safe area */
  offset?: number;
  /** The space between toasts. @default 14 */
  gap?: number;
  /** Folds older toasts behind the newest, until a tap opens the stack. @default false */
  enableStacking?: boolean;
  /** The swipe that closes a toast. At the bottom, `'up'` stands for down. @default 'up' */
  swipeToDismissDirection?: ToastSwipeDirection;
  /** Whether a toast wiggles when it is patched. @default 'never' */
  autoWiggleOnUpdate?: AutoWiggle;
  /** Time always stops in the background, so `false` gets a warning. @default true */
  pauseWhenPageIsHidden?: boolean;
  /** Numbers for `top` and `bottom` replace `offset`. The rest gets a warning. @default none */
  positionerStyle?: ViewStyle;
  /** Styles for every toast, and the card's style by variant. @default none */
  toastOptions?: ToastOptions;
  /** Replaces the icon of each variant; `null` leaves it out. @default none */
  icons?: Partial<Record<ToastVariant, ReactNode>>;
  /** Replaces the spinner, unless `icons` does. @default none */
  loadingIcon?: ReactNode;
  /** Goes around the toasts while there are any, in place of the overlay. @default none */
  ToasterOverlayWrapper?: ComponentType<{
    /** The toasts. */
    children: ReactNode;
  }>;
  /** Goes around each toast. @default none */
  ToastWrapper?: ComponentType<
    ViewProps & {
      /** The toast. */
      children: ReactNode;
      /** Its id. */
      toastId: ToastId;
    }
  >;
};

// sonner-native exports the types below, though none of its values takes or gives them.

export type ToastRef = {
  /** Wiggles the toast. */
  wiggle: () => void;
};

export type AddToastContextHandler = (data: ExternalToast & ToastContent) => ToastId;

type SettledProp =
  | 'allowFontScaling'
  | 'animation'
  | 'autoWiggleOnUpdate'
  | 'closeButton'
  | 'duration'
  | 'enableStacking'
  | 'gap'
  | 'icons'
  | 'invert'
  | 'offset'
  | 'pauseWhenPageIsHidden'
  | 'position'
  | 'richColors'
  | 'swipeToDismissDirection'
  | 'theme'
  | 'toastOptions'
  | 'unstyled'
  | 'visibleToasts';

export type StableToastContextType = Required<Pick<ToasterProps, SettledProp>> &
  Pick<ToasterProps, 'maxFontSizeMultiplier'> & {
    /** Shows a toast and returns its id. */
    addToast: AddToastContextHandler;
  };

export type DynamicToastContextType = {
  /** The height of each toast, by its id. */
  toastHeights: Record<ToastId, number>;
  /** Goes up when a height changes. */
  toastHeightsVersion: number;
  /** Whether the stack is open. */
  isExpanded: boolean;
  /** Opens the stack. */
  expand: () => void;
  /** Folds the stack. */
  collapse: () => void;
  /** Opens a folded stack, and folds an open one. */
  toggleExpand: () => void;
};

export type ToasterContextType = StableToastContextType & DynamicToastContextType;
