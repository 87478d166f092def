// The card's styles: sonner-native's measures and colours, and the app's own over them.
import { Platform, StyleSheet, type StyleProp, type TextStyle } from 'react-native';
import type { Call } from './calls';
import type { ToasterProps, ToastStyles } from './types';

/** The icon on a plain card, and then the text, surface and border of a card with `richColors`. */
type Tones = readonly [icon: string, text: string, surface: string, border: string];

// The light theme's rich text and warning icon are darker than sonner-native's, for contrast.
const PALETTES = {
  light: {
    surface: '#ffffff',
    title: '#232020',
    description: '#4f4a4a',
    quiet: '#3f3b3b',
    button: '#f7f7f7',
    buttonBorder: '#e6e3e3',
    success: ['#3c8643', '#007f2a', '#ecfdf3', '#d3fde5'] as Tones,
    error: ['#ff3a41', '#d60000', '#fff0f0', '#ffe0e1'] as Tones,
    warning: ['#d97400', '#ab5a05', '#fffcf0', '#fdf5d3'] as Tones,
    info: ['#286efa', '#086bcd', '#f0f8ff', '#d3e0fd'] as Tones,
  },
  dark: {
    surface: '#181313',
    title: '#ffffff',
    description: '#c0bebe',
    quiet: '#e6e3e3',
    button: '#232020',
    buttonBorder: '#302b2b',
    success: ['#9ed397', '#59f3a6', '#001f0f', '#003d1c'] as Tones,
    error: ['#ff999d', '#ff9ea1', '#2d0607', '#4d0408'] as Tones,
    warning: ['#ffd089', '#f3cf58', '#1d1f00', '#3d3d00'] as Tones,
    info: ['#b3cdff', '#5896f3', '#000d1f', '#00113d'] as Tones,
  },
};

type Style = StyleProp<TextStyle>;
type ButtonPart = `${'action' | 'cancel'}Button${'' | 'Text'}`;
type Part = Exclude<keyof ToastStyles, 'toastContainer'> | ButtonPart;

export interface Look extends Record<Part, Style> {
  /** The view that makes the title and the description one element for a screen reader. */
  text: Style;
  iconColor: string;
  closeColor: string;
  background: Call['backgroundComponent'];
}

/** The app's styles for one part, the weakest first. */
export function slotStyle(
  slot: Exclude<keyof ToastStyles, 'toast'>,
  call: Call,
  toaster: ToasterProps,
): Style {
  return [toaster.toastOptions?.[`${slot}Style`], toaster.styles?.[slot], call.styles?.[slot]];
}

export function lookOf(call: Call, toaster: ToasterProps, isDarkTheme: boolean): Look {
  const options = toaster.toastOptions ?? {};
  const isInverted = Boolean(call.invert ?? toaster.invert);
  const palette = PALETTES[isDarkTheme === isInverted ? 'light' : 'dark'];
  const [icon, text, surface, border] = palette[call.variant === 'loading' ? 'info' : call.variant];
  const isRich = call.richColors ?? toaster.richColors;
  const isUnstyled = call.unstyled ?? toaster.unstyled ?? options.unstyled;
  const background =
    call.backgroundComponent ?? toaster.backgroundComponent ?? options.backgroundComponent;

  const usual = (...given: Style[]): Style => !isUnstyled && given;
  const ink = (plain: string) => (isRich ? text : plain);
  const own = (slot: Exclude<keyof ToastStyles, 'toast'>) => slotStyle(slot, call, toaster);
  const ownButton = (part: ButtonPart): Style => [options[`${part}Style`], call[`${part}Style`]];

  // sonner-native has no view around the two lines, so ours lays them out as their container would.
  const { flexDirection, flexWrap, alignItems, gap, rowGap, columnGap } =
    StyleSheet.flatten(own('textContainer')) ?? {};

  return {
    text: { flexShrink: 1, flexDirection, flexWrap, alignItems, gap, rowGap, columnGap },
    iconColor: ink(icon),
    closeColor: ink(palette.quiet),
    background,
    toast: [
      usual(
        styles.toast,
        toaster.enableStacking && styles.edged,
        isRich
          ? { backgroundColor: surface, borderColor: border, borderWidth: 1 }
          : { backgroundColor: palette.surface },
      ),
      [options.style, options[call.variant], toaster.styles?.toast, call.styles?.toast],
      [toaster.style, call.style],
      Boolean(background) && styles.seeThrough,
    ],
    toastContent: [
      usual(styles.content, !call.description && styles.centred),
      own('toastContent'),
      Boolean(background) && styles.raised,
    ],
    textContainer: [styles.fills, own('textContainer')],
    title: [usual(styles.strong, { color: ink(palette.title) }), own('title')],
    description: [
      usual(styles.description, { color: ink(palette.description) }),
      own('description'),
    ],
    buttons: [Boolean(call.action || call.cancel) && usual(styles.buttons), own('buttons')],
    actionButton: [
      usual(styles.action, { backgroundColor: palette.button, borderColor: palette.buttonBorder }),
      ownButton('actionButton'),
    ],
    actionButtonText: [
      usual(styles.strong, { color: palette.title }),
      ownButton('actionButtonText'),
    ],
    cancelButton: [usual(styles.shrinks), ownButton('cancelButton')],
    cancelButtonText: [
      usual(styles.strong, { color: palette.quiet }),
      ownButton('cancelButtonText'),
    ],
    closeButton: [usual(Boolean(call.description) && styles.atTop), own('closeButton')],
    closeButtonIcon: own('closeButtonIcon'),
  };
}

// On a phone these are the properties that an app overrides. react-native-web warns about them.
const SHADOW =
  Platform.OS === 'web'
    ? { boxShadow: '0 4px 12px #0000001b' }
    : {
        shadowOpacity: 0.106,
        shadowRadius: 12,
        shadowOffset: { width: 0, height: 4 },
        elevation: 4,
      };

const styles = StyleSheet.create({
  toast: {
    ...SHADOW,
    justifyContent: 'center',
    marginHorizontal: 16,
    padding: 16,
    borderRadius: 16,
    borderCurve: 'continuous',
  },
  // The core clips a folded toast, shadow and all, so a line has to show where it ends.
  edged: { borderWidth: StyleSheet.hairlineWidth, borderColor: '#80808033' },
  seeThrough: { overflow: 'hidden', backgroundColor: 'transparent' },
  content: { flexDirection: 'row', gap: 16 },
  centred: { alignItems: 'center' },
  raised: { zIndex: 1 },
  fills: { flex: 1 },
  shrinks: { flexShrink: 1 },
  atTop: { alignSelf: 'flex-start' },
  strong: { fontSize: 14, lineHeight: 20, fontWeight: '600' },
  description: { fontSize: 14, lineHeight: 20, marginTop: 2 },
  buttons: { flexDirection: 'row', alignItems: 'center', gap: 16, marginTop: 16 },
  action: {
    flexShrink: 1,
    paddingHorizontal: 14,
    paddingVertical: 6,
    borderWidth: 1,
    borderRadius: 999,
    borderCurve: 'continuous',
  },
});
