import type { CSSProperties } from 'react';
import type { Settings, ToastColors } from '../../core/input/settings';
import { chosenColors, PALETTES, type Scheme } from '../../react/card/palette';

/**
 * Gives a selector the specificity of two element names, whatever it holds: `:where()` counts for
 * nothing, and `:not(_ _)` matches every element. The rule then wins over a reset's `button { … }`,
 * and loses to any class of the app's. Of two such rules, the later one wins.
 */
export const weak = (selector: string): string => `:not(_ _):where(${selector})`;

/** A colour for a stylesheet: the app's variable, or else the palette's. */
export function color(token: keyof ToastColors): string {
  return `var(--melba-${token}, var(--_melba-${token}))`;
}

/** The declarations that colour a main button. */
export function actionColors(): string {
  return `background: var(--melba-action, ${color('text')}); color: var(--melba-actionText, ${color('surface')});`;
}

/**
 * A length in `rem` that a small root font size does not shrink. `setTextSize` sets the variable.
 */
export function rem(amount: number): string {
  return `calc(${amount} * var(--_melba-rem, max(1rem, 16px)))`;
}

/** The `fontFamily` prop, as a CSS variable. A name such as Source Sans 3 is valid only in quotes. */
export function fontOf({ fontFamily = '' }: Settings): CSSProperties {
  const font = /^[^,'"(]*(^|\s)\d[^,]*$/.test(fontFamily) ? `'${fontFamily}'` : fontFamily;
  return font ? ({ '--melba-font': font } as CSSProperties) : {};
}

/** The `colors` and `fontFamily` props, as CSS variables. */
export function variablesOf(settings: Settings, scheme: Scheme = 'light'): CSSProperties {
  const chosen = Object.entries(chosenColors(settings.colors, scheme));
  const variables = chosen.map(([token, value]) => [`--melba-${token}`, value]);
  return { ...Object.fromEntries(variables), ...fontOf(settings) };
}

function paletteOf(scheme: Scheme): string {
  const colors = Object.entries(PALETTES[scheme]);
  const variables = colors.map(([token, value]) => `--_melba-${token}: ${value};`);
  return `color-scheme: ${scheme}; ${variables.join(' ')}`;
}

/**
 * The palette and font for the root element of a card or an inbox. Until hydration it may have no
 * `data-melba-scheme`, so a media query picks the scheme then.
 */
export function themeRules(selector: string): string {
  return `
${weak(selector)} {
  ${paletteOf('light')}
  box-sizing: border-box;
  color: ${color('text')};
  font: ${rem(0.875)}/${rem(1.25)} var(--melba-font, system-ui, sans-serif);
  text-align: start;
  overflow-wrap: anywhere;
}
${weak(`${selector}[data-melba-scheme='dark']`)} { ${paletteOf('dark')} }
@media (prefers-color-scheme: dark) {
  ${weak(`${selector}:not([data-melba-scheme])`)} { ${paletteOf('dark')} }
}`;
}
