import type { CSSProperties } from 'react';
import type { Settings, ToastColors } from '../../core/input/settings';
import { chosenColors, PALETTES } from '../../react/card/palette';

type Token = keyof ToastColors;

function inBothSchemes(token: Token, light?: string, dark?: string): string {
  return `light-dark(${light ?? PALETTES.light[token]}, ${dark ?? PALETTES.dark[token]})`;
}

/** A colour for a stylesheet: the app's variable, or else the palette's. */
export function color(token: Token): string {
  return `var(--melba-${token}, ${inBothSchemes(token)})`;
}

/** The `fontFamily` prop, as a CSS variable. A name such as Source Sans 3 is valid only in quotes. */
export function fontOf({ fontFamily = '' }: Settings): CSSProperties {
  const font = /^[^,'"(]*(^|\s)\d[^,]*$/.test(fontFamily) ? `'${fontFamily}'` : fontFamily;
  return font ? ({ '--melba-font': font } as CSSProperties) : {};
}

/** The `colors` and `fontFamily` props, as CSS variables. */
export function variablesOf(settings: Settings): CSSProperties {
  const { colors } = settings;
  const light = chosenColors(colors, 'light');
  const dark = chosenColors(colors, 'dark');
  const tokens = Object.keys({ ...light, ...dark }) as Token[];
  const variables = tokens.map((token) => [
    `--melba-${token}`,
    inBothSchemes(token, light[token], dark[token]),
  ]);
  return { ...Object.fromEntries(variables), ...fontOf(settings) };
}

/** Rules for an element that has `data-theme`, and is where the library's look begins. */
export function themeRules(selector: string): string {
  return `
${selector} {
  box-sizing: border-box;
  color-scheme: light dark;
  color: ${color('text')};
  font: 0.875rem/1.25rem var(--melba-font, system-ui, sans-serif);
  text-align: start;
  overflow-wrap: anywhere;
}
${selector}:where([data-theme='light']) { color-scheme: light; }
${selector}:where([data-theme='dark']) { color-scheme: dark; }`;
}
