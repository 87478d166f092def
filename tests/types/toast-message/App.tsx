// Compiled twice: against react-native-toast-message, and with that name pointing at the drop-in.
import type { ComponentProps } from 'react';
import { Button, Easing, Text } from 'react-native';
import Toast, {
  BaseToast,
  ErrorToast,
  InfoToast,
  SuccessToast,
  type BaseToastProps,
  type ReactChildren,
  type ToastAnimationConfig,
  type ToastConfig,
  type ToastConfigParams,
  type ToastData,
  type ToastHideParams,
  type ToastOptions,
  type ToastPosition,
  type ToastProps,
  type ToastRef,
  type ToastShowParams,
  type ToastSingleAnimationConfig,
  type ToastSpringAnimationConfig,
  type ToastTimingAnimationConfig,
  type ToastType,
} from 'react-native-toast-message';

const spring: ToastSpringAnimationConfig = { type: 'spring', friction: 6, tension: 50 };
const timing: ToastTimingAnimationConfig = { type: 'timing', duration: 200, easing: Easing.ease };
const single: ToastSingleAnimationConfig = spring;
const animationConfig: ToastAnimationConfig = { enter: single, exit: timing };
const type: ToastType = 'order';
const position: ToastPosition = 'bottom';

// `Required` makes a missing member an error, as an extra one is already.
const defaults: Required<Omit<ToastProps, 'config'>> = {
  type,
  position,
  animationConfig,
  autoHide: true,
  visibilityTime: 3000,
  swipeable: false,
  topOffset: 60,
  bottomOffset: 20,
  keyboardOffset: 4,
  avoidKeyboard: true,
  onShow: ({ text1, props }) => [text1?.length, props.number],
  onHide: () => {},
  onPress: () => Toast.hide(),
};
const options: Required<ToastOptions> = {
  ...defaults,
  text1Style: { fontSize: 16 },
  text2Style: [{ color: 'grey' }, null],
  props: { number: 7 },
};
const data: Required<ToastData> = { text1: 'Ordered', text2: 'It is on its way' };
const params: ToastShowParams = { ...data, ...options };

const card: Required<BaseToastProps> = {
  ...data,
  testID: 'card',
  onPress: () => {},
  activeOpacity: 0.8,
  style: { height: 80 },
  touchableContainerProps: { accessibilityRole: 'alert' },
  contentContainerStyle: { paddingHorizontal: 8 },
  contentContainerProps: { accessible: true },
  text1Style: { fontSize: 16 },
  text1NumberOfLines: 2,
  text1Props: { selectable: true },
  text2Style: null,
  text2NumberOfLines: 0,
  text2Props: { allowFontScaling: false },
  renderLeadingIcon: () => <Text>✓</Text>,
  renderTrailingIcon: () => null,
};

interface OrderProps extends ToastConfigParams<{ number: number }> {
  label?: string;
}

function Order({ props, label, isVisible, visibilityTime, show, hide }: OrderProps) {
  const title = `${label} ${props.number.toFixed()} ${visibilityTime.toFixed()}`;
  return <Button title={title} onPress={() => (isVisible ? hide() : show({}))} />;
}

const config: ToastConfig = {
  success: (given) => <SuccessToast {...given} {...card} />,
  error: (given: BaseToastProps) => <ErrorToast {...given} />,
  info: InfoToast,
  plain: ({ text1, props }) => <BaseToast text1={text1} text2={props.untyped.value} />,
  order: Order,
};

export const ref: ToastRef = Toast;
export const hide = (nothing: ToastHideParams): void => Toast.hide(nothing);
export const inferred: ComponentProps<typeof Toast> = defaults;

export function App({ children }: { children: ReactChildren }) {
  return (
    <>
      {children}
      <Button title="Order" onPress={() => Toast.show(params)} />
      <Toast {...defaults} config={config} />
    </>
  );
}

export function mistakes() {
  // @ts-expect-error There are two positions.
  Toast.show({ position: 'center' });
  // @ts-expect-error The params are required.
  Toast.show();
  // @ts-expect-error The library chooses the driver.
  Toast.show({ animationConfig: { type: 'timing', useNativeDriver: true } });
  // @ts-expect-error Text belongs to a call.
  return <Toast text1="Hello" />;
}
