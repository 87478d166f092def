// In a browser the cascade decides: the card's look, then the app's classes, then inline `styles`.
import { StyleSheet, type ViewProps } from 'react-native';
import { isString } from '../../core/input/checks';
import type { ToastCardProps } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { flatten } from './flatten';

type CardProps = ToastCardProps<ToastStyle>;

export const useClasses = (toast: CardProps): CardProps => toast;

export function slotProps(
  className: unknown,
  usual: ToastStyle,
  own: ToastStyle,
): { style: ViewProps['style'] } {
  if (!isString(className)) return { style: [usual, own] as ViewProps['style'] };
  // react-native-web makes rules of a style sheet, and takes class names only in a `$$css` style.
  const sheet = StyleSheet.create({ usual: flatten(usual) });
  return { style: [sheet.usual, { $$css: true, className }, flatten(own)] as ViewProps['style'] };
}

const ALIGNING_CLASS = /(?:^|[\s!])text-(center|right|end)(?:[\s!]|$)/;

/** Aligned text needs the card's whole width, which a class on the text cannot give it. */
export function textAlignOf(className: unknown, own: ToastStyle): string | undefined {
  return flatten(own).textAlign ?? ALIGNING_CLASS.exec(String(className))?.[1];
}
