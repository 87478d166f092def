// In a browser the cascade decides: the card's look, then the app's classes, then inline `styles`.
import { StyleSheet, type ViewProps } from 'react-native';
import { isString } from '../../core/input/checks';
import type { ToastCardProps } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { flatten } from '../commonStyles';

type CardProps = ToastCardProps<ToastStyle>;

export const useClasses = (toast: CardProps): CardProps => toast;

export function slotProps(
  className: unknown,
  defaults: ToastStyle,
  own: ToastStyle,
): { style: ViewProps['style'] } {
  if (!isString(className)) return { style: [defaults, own] as ViewProps['style'] };
  // react-native-web turns a style sheet into CSS rules, which a class can override, unlike an
  // inline style. It accepts class names only in a `$$css` style.
  const sheet = StyleSheet.create({ defaults: flatten(defaults) });
  return {
    style: [sheet.defaults, { $$css: true, className }, flatten(own)] as ViewProps['style'],
  };
}

const ALIGNING_CLASS = /(?:^|[\s!])text-(center|right|end)(?:[\s!]|$)/;

/** Aligned text needs the card's whole width, which a class on the text cannot give it. */
export function textAlignOf(className: unknown, own: ToastStyle): string | undefined {
  return flatten(own).textAlign ?? ALIGNING_CLASS.exec(String(className))?.[1];
}
