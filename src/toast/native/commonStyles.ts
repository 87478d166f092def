import { I18nManager, Platform, StyleSheet, type TextStyle, type ViewStyle } from 'react-native';
import { sideOf } from '../core/layout/stack';
import type { ToastPosition } from '../core/types';
import type { ToastStyle } from './props';

// react-native-web understands `box-none` only in a style sheet, not in an inline style.
export const touches = StyleSheet.create({
  childrenOnly: { pointerEvents: 'box-none' },
  none: { pointerEvents: 'none' },
});

/** Auto margins, since `alignSelf` would swap the screen's sides on an RTL page. */
export function alignmentOf(position: ToastPosition): ViewStyle {
  const side = sideOf(position);
  return { marginLeft: side === 'left' ? 0 : 'auto', marginRight: side === 'right' ? 0 : 'auto' };
}

/** The Toaster's `dir`, or else the app's. */
export function directionOf(dir: 'ltr' | 'rtl' | undefined): 'ltr' | 'rtl' {
  const isRtl = Platform.OS === 'web' ? globalThis.document?.dir === 'rtl' : I18nManager.isRTL;
  return dir ?? (isRtl ? 'rtl' : 'ltr');
}

export const flatten = (style: ToastStyle): TextStyle =>
  (StyleSheet.flatten(style) ?? {}) as TextStyle;
