import type { ToastProps, ToastShowParams } from './types';

const ignore = (): void => {};

const DEFAULTS = {
  type: 'success',
  position: 'top',
  autoHide: true,
  visibilityTime: 4000,
  swipeable: true,
  topOffset: 40,
  bottomOffset: 40,
  keyboardOffset: 10,
  avoidKeyboard: true,
  text1Style: null,
  text2Style: null,
  props: {},
  onShow: ignore,
  onHide: ignore,
  onPress: ignore,
} satisfies ToastShowParams;

/** A call's params, with the gaps filled in. */
export type Params = ToastShowParams & Required<Pick<ToastShowParams, keyof typeof DEFAULTS>>;

/** The call wins over the props of `<Toast>`, and `null` counts as missing. */
export function readParams({ config, ...props }: ToastProps, call?: ToastShowParams): Params {
  const given = [props, call].flatMap((layer) => Object.entries(layer ?? {}));
  return { ...DEFAULTS, ...Object.fromEntries(given.filter(([, value]) => value != null)) };
}
