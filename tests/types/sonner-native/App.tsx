// An app that uses the whole of sonner-native. It is type-checked against both packages.
import type { ComponentProps, FC, ReactNode } from 'react';
import { Pressable, Text, View } from 'react-native';
import { FadeIn, FadeOut, Keyframe } from 'react-native-reanimated';
import {
  toast,
  Toaster,
  type AddToastContextHandler,
  type AutoWiggle,
  type DynamicToastContextType,
  type isToastAction,
  type StableToastContextType,
  type ToastAction,
  type ToastAnimation,
  type ToastEntryExitAnimation,
  type ToasterContextType,
  type ToasterProps,
  type ToastPosition,
  type ToastProps,
  type ToastRef,
  type ToastStyles,
  type ToastSwipeDirection,
  type ToastTheme,
  type ToastVariant,
} from 'sonner-native';

const box = { padding: 4 };
const font = { color: 'red', fontWeight: '700' } as const;
const undo: ToastAction = { label: 'Undo', onClick: () => {} };

const styles: Required<ToastStyles> = {
  toastContainer: box,
  toast: box,
  toastContent: box,
  textContainer: box,
  title: font,
  description: font,
  buttons: box,
  closeButton: box,
  closeButtonIcon: box,
};

const buttonStyles = {
  actionButtonStyle: box,
  actionButtonTextStyle: font,
  cancelButtonStyle: box,
  cancelButtonTextStyle: font,
};

export const animations: ToastEntryExitAnimation[] = [
  'default',
  FadeIn,
  FadeIn.duration(200),
  new Keyframe({ 0: { opacity: 0 }, 100: { opacity: 1 } }),
  () => ({ initialValues: {}, animations: {} }),
];
const animation: ToastAnimation = { enter: FadeIn, exit: FadeOut.duration(100) };

// `Required` makes a missing option an error, and the literal an extra one.
const options: Required<NonNullable<Parameters<typeof toast>[1]>> = {
  ...buttonStyles,
  id: 'save',
  toasterId: 'sheet',
  description: 'photo.jpg',
  duration: Infinity,
  position: 'center',
  important: true,
  dismissible: false,
  invert: true,
  richColors: true,
  unstyled: false,
  closeButton: true,
  icon: <View />,
  action: undo,
  cancel: <Text>Not now</Text>,
  close: <Text>×</Text>,
  backgroundComponent: <View />,
  style: box,
  styles,
  animation,
  allowFontScaling: false,
  maxFontSizeMultiplier: 2,
  onPress: () => {},
  onDismiss: (id) => toast.wiggle(id),
  onAutoClose: (id) => toast.dismiss(id),
  promiseOptions: { promise: Promise.resolve(), loading: 'Saving', success: String, error: String },
};

export function notify(variant: ToastVariant, upload: Promise<{ name: string }>): void {
  const ids: (string | number)[] = [
    toast('Hello'),
    toast('Hello', options),
    toast[variant]('Hello', { action: <Text>Open</Text>, cancel: undo }),
    toast.custom(<View />, { id: 1 }),
    toast.promise(upload, { loading: 'Saving', success: ({ name }) => name, error: 'Failed' }),
    toast.promise(upload, {
      loading: 'Saving',
      success: () => 'Saved',
      error: (error) => (error instanceof Error ? error.message : 'Failed'),
      styles: { loading: styles, success: styles, error: styles },
      duration: 2000,
    }),
  ];
  const dismissed: string | number | undefined = toast.dismiss(ids[0]);
  toast.dismiss(dismissed);
  toast.dismiss();

  // @ts-expect-error A title is text.
  toast(<View />);
  // @ts-expect-error There are no corners.
  toast('Hello', { position: 'top-left' });
  // @ts-expect-error `success` is a function.
  toast.promise(upload, { loading: 'Saving', success: 'Saved', error: 'Failed' });
}

const props: Required<ToasterProps> = {
  id: 'sheet',
  fullWindowOverlay: false,
  duration: 3000,
  theme: 'dark' satisfies ToastTheme,
  position: 'bottom-center' satisfies ToastPosition,
  swipeToDismissDirection: 'left' satisfies ToastSwipeDirection,
  autoWiggleOnUpdate: 'toast-change' satisfies AutoWiggle,
  visibleToasts: 4,
  offset: 80,
  gap: 8,
  closeButton: true,
  invert: true,
  richColors: true,
  unstyled: false,
  enableStacking: true,
  pauseWhenPageIsHidden: true,
  allowFontScaling: true,
  maxFontSizeMultiplier: 1.5,
  animation,
  style: box,
  styles,
  positionerStyle: box,
  backgroundComponent: <View />,
  loadingIcon: <View />,
  icons: { success: <View />, error: null, warning: <View />, info: <View />, loading: <View /> },
  toastOptions: {
    ...buttonStyles,
    style: box,
    unstyled: true,
    backgroundComponent: <View />,
    titleStyle: font,
    descriptionStyle: font,
    toastContainerStyle: box,
    toastContentStyle: box,
    textContainerStyle: box,
    buttonsStyle: box,
    closeButtonStyle: box,
    closeButtonIconStyle: box,
    success: box,
    error: box,
    warning: box,
    info: box,
    loading: box,
  } satisfies Required<NonNullable<ToasterProps['toastOptions']>>,
  ToasterOverlayWrapper: ({ children }) => <View>{children}</View>,
  ToastWrapper: ({ toastId, children, style }) => (
    <Pressable style={style} onPress={() => toast.dismiss(toastId)}>
      {children}
    </Pressable>
  ),
};

export const Themed: FC<ComponentProps<typeof Toaster>> = Toaster;

export const App = (): ReactNode => (
  <>
    <Toaster />
    <Toaster {...props} />
  </>
);

export function describe(shown: ToastProps, isAction: typeof isToastAction): unknown[] {
  const { id, title, variant, jsx, index, numberOfToasts, orderedToastIds, action } = shown;
  const label = isAction(action) && action.label;
  return [id, title, variant, jsx, index, numberOfToasts, orderedToastIds, label];
}

export function useContexts(context: ToasterContextType, ref: ToastRef): number {
  const stable: StableToastContextType = context;
  const dynamic: DynamicToastContextType = context;
  const add: AddToastContextHandler = stable.addToast;
  ref.wiggle();
  dynamic.toggleExpand();
  return stable.gap + (dynamic.toastHeights[add({ title: 'Hello', variant: 'info' })] ?? 0);
}
