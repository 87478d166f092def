import { StyleSheet, type TextStyle } from 'react-native';
import type { ToastStyle } from '../props';

export const flatten = (style: ToastStyle): TextStyle =>
  (StyleSheet.flatten(style) ?? {}) as TextStyle;
