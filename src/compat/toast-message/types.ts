import type { ReactNode } from 'react';
import type {
  Animated,
  StyleProp,
  TextProps,
  TextStyle,
  TouchableOpacityProps,
  ViewProps,
  ViewStyle,
} from 'react-native';

export type ReactChildren = ReactNode;
export type ToastType = 'success' | 'error' | 'info' | (string & {});
export type ToastPosition = 'top' | 'bottom';

type Tuning<Config> = Omit<Config, 'toValue' | 'useNativeDriver'>;

export type ToastSpringAnimationConfig = {
  type: 'spring';
} & Tuning<Animated.SpringAnimationConfig>;
export type ToastTimingAnimationConfig = {
  type: 'timing';
} & Tuning<Animated.TimingAnimationConfig>;
export type ToastSingleAnimationConfig = ToastSpringAnimationConfig | ToastTimingAnimationConfig;

export type ToastAnimationConfig =
  | ToastSingleAnimationConfig
  | {
      /** Brings the toast in. @default a spring with friction 8 */
      enter?: ToastSingleAnimationConfig;
      /** Takes the toast out. @default a spring with friction 8 */
      exit?: ToastSingleAnimationConfig;
    };

// Apps read `props.anything` in a `config` with no annotation, which no other type allows.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AppProps = any;

/** What a call can set, and what `<Toast>` can set for every call. */
type SharedOptions = {
  /** Picks the function in `config` that draws the toast. @default 'success' */
  type?: ToastType;
  /** The edge at which the toast appears. @default 'top' */
  position?: ToastPosition;
  /** Hides the toast after `visibilityTime`. @default true */
  autoHide?: boolean;
  /** Time on screen in ms. @default 4000 */
  visibilityTime?: number;
  /** Lets a swipe hide the toast. @default true */
  swipeable?: boolean;
  /** The distance of a top toast from the edge, safe area included. @default 40 */
  topOffset?: number;
  /** The distance of a bottom toast from the edge, safe area included. @default 40 */
  bottomOffset?: number;
  /** With `avoidKeyboard`, the least space below a bottom toast. @default 10 */
  keyboardOffset?: number;
  /** Keeps a bottom toast above the keyboard. @default true */
  avoidKeyboard?: boolean;
  /** Runs within `show`, and receives its params. @default none */
  onShow?: (params: ToastShowParams) => void;
  /** Runs when the toast starts to leave, and within every `hide`. @default none */
  onHide?: () => void;
  /** Runs on a press, which does not hide the toast. @default none */
  onPress?: () => void;
  /** One animation for both directions, or one for each. @default a spring with friction 8 */
  animationConfig?: ToastAnimationConfig;
};

type TextStyles = {
  /** A style for the first line. @default none */
  text1Style?: StyleProp<TextStyle>;
  /** A style for the second line. @default none */
  text2Style?: StyleProp<TextStyle>;
};

export type ToastOptions = SharedOptions &
  TextStyles & {
    /** Any value of your own, handed to the function in `config`. @default {} */
    props?: AppProps;
  };

export type ToastData = {
  /** The first line. @default none */
  text1?: string;
  /** The second line. @default none */
  text2?: string;
};

export type ToastShowParams = ToastData & ToastOptions;
export type ToastHideParams = void;

export type ToastRef = {
  /** Shows a toast in place of the one that is showing. */
  show: (params: ToastShowParams) => void;
  /** Hides the toast. */
  hide: (params: ToastHideParams) => void;
};

export type ToastConfigParams<Props> = ToastData &
  TextStyles &
  ToastRef & {
    /** The toast's type. */
    type: ToastType;
    /** The edge that the toast is at. */
    position: ToastPosition;
    /** Is `false` while the toast leaves. */
    isVisible: boolean;
    /** The toast's whole time on screen in ms. */
    visibilityTime: number;
    /** The `onPress` of the call, or else of `<Toast>`. */
    onPress: () => void;
    /** The `props` of the call. */
    props: Props;
  };

export type ToastConfig = { [type: string]: (params: ToastConfigParams<AppProps>) => ReactNode };

export type ToastProps = SharedOptions & {
  /** Functions that draw your own types, or replace the built-in ones. @default none */
  config?: ToastConfig;
};

export type BaseToastProps = ToastData &
  TextStyles & {
    /** The start of each part's test id. @default 'toast' */
    testID?: string;
    /** Runs on a press. @default none */
    onPress?: () => void;
    /** The card's opacity while it is pressed. @default 1 */
    activeOpacity?: number;
    /** A style for the card, which also takes away a variant's border colour. @default none */
    style?: StyleProp<ViewStyle>;
    /** Props for the card, which win over the others. @default none */
    touchableContainerProps?: TouchableOpacityProps;
    /** A style for the view around the text. @default none */
    contentContainerStyle?: StyleProp<ViewStyle>;
    /** Props for the view around the text, which win over the others. @default none */
    contentContainerProps?: ViewProps;
    /** How many lines `text1` may take. @default 1 */
    text1NumberOfLines?: number;
    /** Props for the first line, which win over the others. @default none */
    text1Props?: TextProps;
    /** How many lines `text2` may take. @default 1 */
    text2NumberOfLines?: number;
    /** Props for the second line, which win over the others. @default none */
    text2Props?: TextProps;
    /** Draws something before the text. @default none */
    renderLeadingIcon?: () => ReactNode;
    /** Draws something after the text. @default none */
    renderTrailingIcon?: () => ReactNode;
  };
