import type { ToasterProps } from '../../entries/index';
import { motionOf } from './motion';
import type { ToastProps, ToastShowParams } from './types';

const noop = (): void => {};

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
  onShow: noop,
  onHide: noop,
  onPress: noop,
} satisfies ToastShowParams;

/** A call's params, with the gaps filled in. */
export type Params = ToastShowParams & Required<Pick<ToastShowParams, keyof typeof DEFAULTS>>;

/** The call wins over the props of `<Toast>`, and `null` counts as missing. */
export function readParams({ config, ...props }: ToastProps, call?: ToastShowParams): Params {
  const given = [props, call].flatMap((layer) => Object.entries(layer ?? {}));
  return { ...DEFAULTS, ...Object.fromEntries(given.filter(([, value]) => value != null)) };
}

const NO_INSETS = { top: 0, bottom: 0, left: 0, right: 0 };
/** Wider than any screen, so that content of width 100% spans it. */
const UNLIMITED_WIDTH_PT = 100_000;

/** The Toaster props that put a toast where its params say. */
export function placementOf(params: Params): ToasterProps {
  const { topOffset, bottomOffset, avoidKeyboard, animationConfig } = params;
  const gap = avoidKeyboard ? params.keyboardOffset : 0;
  return {
    // The insets leave out the safe area, since many apps have added it to their offsets. An open
    // keyboard replaces the bottom inset but adds to the offset. So `bottomOffset` is split:
    // `keyboardOffset` goes into the offset, where it stays above the keyboard, and the rest is
    // inset.
    insets: { ...NO_INSETS, bottom: Math.max(bottomOffset - gap, 0) },
    offset: { ...NO_INSETS, top: topOffset, bottom: gap },
    maxWidth: UNLIMITED_WIDTH_PT,
    avoidKeyboard,
    motion: motionOf(animationConfig),
  };
}
