import { PixelRatio, type TextStyle, type ViewStyle } from 'react-native';
import type { Card } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { slotProps } from './classes';
import { flatten } from '../commonStyles';

const TEXT_PROPERTY = /^(color|font|letter|line|text)/;

/** Splits one style into the properties for a view and those for the text inside it. */
export function splitFont(style: ToastStyle): { font: TextStyle; box: ViewStyle } {
  const entries = Object.entries(flatten(style)).filter(([, value]) => value != null);
  return {
    font: Object.fromEntries(entries.filter(([name]) => TEXT_PROPERTY.test(name))),
    box: Object.fromEntries(entries.filter(([name]) => !TEXT_PROPERTY.test(name))),
  };
}

/** How much the user's font size enlarges the card's text. */
export function fontScaleOf({ maxFontSizeMultiplier }: Card): number {
  return Math.min(PixelRatio.getFontScale(), maxFontSizeMultiplier || Infinity);
}

/** The props of a `Text` in a card. Its line grows with a size that the app has set. */
export function textProps(
  { settings: { fontFamily }, maxFontSizeMultiplier }: Card,
  defaults: TextStyle & { fontSize: number; lineHeight: number },
  color: string,
  own?: ToastStyle,
  className?: string,
): { style: ToastStyle; maxFontSizeMultiplier?: number } {
  const { fontSize } = flatten(own);
  const line = fontSize
    ? { lineHeight: (Number(fontSize) * defaults.lineHeight) / defaults.fontSize }
    : null;
  return {
    maxFontSizeMultiplier,
    ...slotProps(className, [defaults, { color, fontFamily }, line], own),
  };
}
