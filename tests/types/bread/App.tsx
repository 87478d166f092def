// An app written for react-native-bread. Each tsconfig here resolves that import differently.
import { useEffect, useSyncExternalStore, type ComponentType } from 'react';
import { Button, Modal, Text, View } from 'react-native';
import {
  BreadLoaf,
  CloseIcon,
  GreenCheck,
  InfoIcon,
  RedX,
  toast,
  ToastContainer,
  ToastPortal,
  toastStore,
  type CustomContentProps,
  type CustomContentRenderFn,
  type ErrorMessageInput,
  type IconProps,
  type IconRenderFn,
  type MessageInput,
  type PromiseMessages,
  type PromiseResult,
  type Toast,
  type ToastConfig,
  type ToastOptions,
  type ToastPosition,
  type ToastState,
  type ToastType,
  type ToastTypeColors,
} from 'react-native-bread';
import type { SvgProps } from 'react-native-svg';

const position: ToastPosition = 'bottom';
const brand: ToastTypeColors = { accent: '#005f73', background: '#e9f5f7' };
const tick: IconRenderFn = ({ color, size }: IconProps) => (
  <GreenCheck fill={color} width={size} height={size} />
);

const ICONS: Record<ToastType, ComponentType<SvgProps>> = {
  success: GreenCheck,
  error: RedX,
  info: InfoIcon,
  loading: CloseIcon,
};

const config: Required<ToastConfig> = {
  position,
  offset: 12,
  rtl: false,
  stacking: true,
  maxStack: 2,
  dismissible: true,
  showCloseButton: false,
  defaultDuration: 3000,
  deduplication: true,
  colors: { success: brand, error: { accent: 'crimson' } },
  icons: { success: tick },
  toastStyle: { borderRadius: 8 },
  titleStyle: { fontWeight: '700' },
  descriptionStyle: { fontSize: 12 },
};

function Banner({ id, type, dismiss, isExiting }: CustomContentProps) {
  const Icon = ICONS[type];
  return (
    <View testID={id}>
      <Icon />
      <Button title="Close" disabled={isExiting} onPress={dismiss} />
    </View>
  );
}

const banner: CustomContentRenderFn = (props) => <Banner {...props} />;

const options: Required<ToastOptions> = {
  id: 'sync',
  description: 'Just now',
  duration: 2000,
  icon: <InfoIcon width="20" height="20" color="red" style={{ margin: 2 }} testID="icon" />,
  style: { borderWidth: 1 },
  titleStyle: { color: 'black' },
  descriptionStyle: { color: 'grey' },
  dismissible: false,
  showCloseButton: true,
  customContent: banner,
  deduplication: false,
};

const loading: MessageInput = { title: 'Saving', description: 'One moment', duration: 9000 };
const error: ErrorMessageInput = ({ message }) => ({ title: 'Not saved', description: message });
const messages: PromiseMessages = { loading, success: 'Saved', error };

async function save(): Promise<number | string | undefined> {
  const result: PromiseResult<number> = await toast.promise(Promise.resolve(1), messages);
  return result.success ? result.data : result.error?.message;
}

function fireEveryForm(): void {
  toast('Saved');
  toast('Offline', 'Trying again', 'loading', 1000);
  toast.success('Saved', 'Just now', 1000);
  toast.error('Not saved', options);
  toast.info('New version', { icon: tick }, 1000);
  toast.custom(<Text>Hello</Text>);
  toast.dismiss(toast.custom(banner, { type: 'error', duration: Infinity }));
  toast.dismissAll();

  toastStore.setConfig({ ...toastStore.getTheme(), offset: toastStore.getTheme().offset + 1 });
  toastStore.setConfig(undefined);
  const id: string = toastStore.show('Uploading', undefined, 'loading', 5000, options);
  toastStore.updateToast(id, { title: 'Uploaded', type: 'success', duration: 1000 });
  toastStore.hide(id);
  toastStore.hideAll();
}

export function misuse(): void {
  // @ts-expect-error The plain call takes no options.
  toast('Saved', { duration: 1000 });
  // @ts-expect-error There is no warning type.
  toast('Careful', undefined, 'warning');
  // @ts-expect-error Custom content has no icon.
  toast.custom(banner, { icon: tick });
  // @ts-expect-error All three messages are required.
  void toast.promise(Promise.resolve(), { loading });
  // @ts-expect-error An id is required.
  toast.dismiss();
}

function summarise(one: Toast): string {
  const { id, title, description, type, duration, createdAt, deduplicatedAt, isExiting } = one;
  const time: number = (deduplicatedAt ?? createdAt) + duration;
  return [id, title, description, type, time, isExiting, one.options?.id].join(' ');
}

export default function App() {
  const state: ToastState = useSyncExternalStore(toastStore.subscribe, toastStore.getState);
  useEffect(() => toastStore.subscribe(({ visibleToasts }) => visibleToasts.map(summarise)), []);

  return (
    <View style={{ backgroundColor: toastStore.getTheme().colors.info.background }}>
      <Text>{state.visibleToasts.length}</Text>
      <Button title="Save" onPress={save} />
      <Button title="Show all" onPress={fireEveryForm} />
      <Button title="Greet" onPress={() => toast.info('Hello')} />
      <Modal>
        <ToastPortal />
      </Modal>
      <ToastContainer />
      <BreadLoaf />
      <BreadLoaf config={config} />
    </View>
  );
}
